#pragma once

#include <vector>

#include "problems/shell_and_tube/choices/placements.hpp"

namespace hxopt::shell_and_tube {

inline std::vector<double> standard_cuts() {
    return steps(15, 45, 5, 100);
}

/// A Construction is a shell type with its type of baffle and of tube. The cut of empty windows
/// decides which tubes there are, so each such cut is a construction of its own.
struct Construction {
    const ShellType* shell_type = default_shell;
    double empty_cut = 0.0;
    bool has_fins = false;

    /// Gives the bundle this construction. Its tube diameter must be set, and it gets no fins if
    /// they are not made in that size.
    void apply_to(Bundle& bundle) const;
};

/// Returns the constructions that the case allows and that can serve with one of these placements
/// and pass counts, the plainest first. Throws InputError if there is none.
std::vector<Construction> constructions_of(const AxisReader& reader, const SolvedCase& solved,
                                           const std::vector<Placement>& placements,
                                           const Axis& passes);

}  // namespace hxopt::shell_and_tube
