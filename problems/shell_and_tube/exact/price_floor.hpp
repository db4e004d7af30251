#pragma once

#include <optional>
#include <vector>

#include "problems/shell_and_tube/choices/choices.hpp"

namespace hxopt::shell_and_tube {

/// This class gives the lower bound of the cut `empty_shell_price`. It covers every design whose
/// shells are of one size and are priced as full, whatever their shell type, baffles and fins. It
/// needs none of their tube layouts.
class PriceFloor {
public:
    /// The constants and the choices must outlive the price floor.
    PriceFloor(const CaseConstants& constants, const Choices& choices, const Column& column,
               double diameter);

    /// Returns lower bounds on the objectives with this many shells in parallel. Returns nothing if
    /// no tube length and no number of shells in series can do the duty.
    [[nodiscard]] std::optional<Objectives> with(double parallel) const;

private:
    struct OfLength {
        double min_price = unlimited;  ///< The price and the area are both those of one shell.
        double max_area = 0.0;
    };

    void add_metal(Bundle bundle);

    const CaseConstants& m_constants;
    const Choices& m_choices;
    double m_min_area;
    double m_max_tubes = 0.0;
    /// All shells in parallel together need this many tubes to stay within the maximum velocity.
    double m_min_tubes = unlimited;
    std::vector<OfLength> m_lengths;
};

}  // namespace hxopt::shell_and_tube
