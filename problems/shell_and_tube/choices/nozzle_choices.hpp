#pragma once

#include <span>
#include <vector>

#include "core/shell_and_tube/geometry/shell_nozzles.hpp"
#include "problems/axis.hpp"

namespace hxopt::shell_and_tube {

/// This holds the inlet bores that a search tries.
class NozzleChoices {
public:
    /// Each pair holds the bore of the shell inlet, and then that of the tube-side inlet.
    using Pairs = std::vector<std::pair<double, double>>;

    /// Throws InputError if the case lists too many pairs of bores. The case must outlive the
    /// object.
    NozzleChoices(const SolvedCase& solved, const AxisReader& reader);

    /// Where the end losses are itemised, every offered bore is searched. Elsewhere a rule picks
    /// the bores that the case does not list.
    [[nodiscard]] bool are_searched() const { return m_solved.spec().model.itemises_end_losses; }

    /// Returns the bores that this side of the bundle may have, in ascending order.
    [[nodiscard]] std::span<const double> offered(const Bundle& bundle, Side side) const;

    /// Returns the pairs that the rule and the lists give, in ascending order. Where bores are
    /// searched, it returns the usual pair and then the other shell bores, of which a column takes
    /// the first that fits.
    [[nodiscard]] Pairs of(const Bundle& bundle) const;

    /// Adds the bores that are searched.
    void add_extent(Restrictions& extent) const;

private:
    struct Bores {
        Axis axis;
        bool is_listed;
    };

    static Bores bores_for(const AxisReader& reader, const char* key);

    const SolvedCase& m_solved;
    Bores m_shell;
    Bores m_tube;
    bool m_lists_shells;
};

}  // namespace hxopt::shell_and_tube
