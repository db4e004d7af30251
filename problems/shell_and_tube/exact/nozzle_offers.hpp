#pragma once

#include <vector>

#include "problems/shell_and_tube/choices/choices.hpp"
#include "problems/shell_and_tube/exact/design_bound.hpp"

namespace hxopt::shell_and_tube {

/// This holds one inlet bore, and what it adds to a design for each shell in series.
struct NozzleOffer {
    double bore;
    DesignBound adds;
};

/// This holds the bores that one side may have, the widest first. They depend on the shell's
/// diameter, metals and paths and on the shells in parallel, but not on the tubes.
struct NozzleOffers {
    NozzleOffers() = default;
    NozzleOffers(const SolvedCase& solved, const Choices& choices, Bundle bundle, Side side);

    std::vector<NozzleOffer> sizes;
    /// No bore adds less than this.
    DesignBound lowest = DesignBound::of_nothing();
};

/// The search of a tube bank rates the bundle with the widest bores on offer, and accounts for the
/// other bores by how they differ from those. A side that has no offers keeps the bundle's bore.
struct OpenNozzles {
    /// Each offer adds nothing if it is the widest, except its surcharge.
    std::vector<NozzleOffer> tube = {{0.0, {}}};
    /// Only a shell nozzle that does not face the bundle is left open, since the others change the
    /// tube count.
    std::vector<NozzleOffer> shell = {{0.0, {}}};
    DesignBound lowest_shell;
    DesignBound lowest;
    PerSide<bool> is_open = {};

    OpenNozzles() = default;
    OpenNozzles(Side tube_side, const NozzleOffers& for_tubes, const NozzleOffers* for_shell);

    /// Returns the least that any pair of bores adds, of those that leave the designs open.
    [[nodiscard]] DesignBound lowest_open(const DesignBound& designs, int series,
                                          const SolvedCase& solved,
                                          const Incumbents& incumbents) const;
};

}  // namespace hxopt::shell_and_tube
