#pragma once

#include <array>
#include <vector>

#include "core/duty/duty.hpp"

namespace hxopt::shell_and_tube {

/// What a vapour that condenses in the shell fixes for every design. The shell-side method rates
/// two streams only, the whole flow as liquid and as vapour; each zone's phases are scaled from
/// those by the method's turbulent law, which errs on the safe side for slower flow.
struct BundleCondensation {
    static constexpr std::size_t as_liquid = 0;
    static constexpr std::size_t as_vapour = 1;

    struct InZone {
        std::array<double, 2> film;  ///< of the whole flow as this zone's phase, over the rated one
        std::array<double, 2> drop;
        double shear;    ///< coefficient, over that rated as liquid
        double gas;      ///< resistance, times the coefficient rated as vapour
        double gravity;  ///< on one tube, with 1 W through each metre of it
        double crossflow_vapour_share;
    };

    /// Empty unless the hot stream changes phase.
    explicit BundleCondensation(const Duty& duty);

    std::vector<Zone> rated;  ///< in the order as_liquid, as_vapour
    std::vector<InZone> zones;
};

}  // namespace hxopt::shell_and_tube
