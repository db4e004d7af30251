#pragma once

#include <array>
#include <vector>

#include "core/duty/duty.hpp"

namespace hxopt::shell_and_tube {

/// BundleCondensation holds what a vapour that condenses in the shell fixes for every design. The
/// shell-side method rates only two streams: the whole flow as liquid, and the whole flow as
/// vapour. Each zone's phases are scaled from those two by the method's turbulent law, which errs
/// on the safe side for slower flow.
/// The laws are those of core/laws/condensing.hpp: Kern's (1950) for a film that drains by gravity,
/// McNaught's (1982) for vapour shear, and Grant and Chisholm's (1979) for friction. Kern's holds
/// for a laminar film, up to a film Re of about 2000 (from memory and not checked).
/// Check: Kern's example 12.1, without shear, gives his film coefficient within 5 %.
struct BundleCondensation {
    static constexpr std::size_t as_liquid = 0;
    static constexpr std::size_t as_vapour = 1;

    struct InZone {
        /// `film` and `drop` scale the rated film coefficient and pressure drop of each phase to
        /// this zone's properties, still for the whole flow.
        std::array<double, 2> film;
        std::array<double, 2> drop;
        /// `shear` is the film coefficient from vapour shear, over the coefficient rated as liquid.
        double shear;
        /// `gas` is the resistance of the gas, times the film coefficient rated as vapour.
        double gas;
        /// `gravity` is Kern's film coefficient on a single tube that passes 1 W through each
        /// metre.
        double gravity;
        double crossflow_vapour_share;
    };

    /// Leaves both vectors empty unless the hot stream changes phase.
    explicit BundleCondensation(const Duty& duty);

    std::vector<Zone> rated;  ///< The rated streams are indexed by as_liquid and as_vapour.
    std::vector<InZone> zones;
};

}  // namespace hxopt::shell_and_tube
