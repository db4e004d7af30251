#pragma once

#include <algorithm>

#include "core/base/side.hpp"
#include "core/duty/duty.hpp"

namespace hxopt::plate {

constexpr int max_passes = 12;

/// Says how two streams meet where a pass of each overlaps.
enum class Contact {
    crossflow,    ///< A Compabloc has crossflow with both streams unmixed.
    alternating,  ///< A gasketed unit alternates between counterflow and parallel flow.
};

struct Arrangement {
    Contact contact = Contact::alternating;
    PerSide<int> passes{1, 1};
    int series = 1;
};

/// Returns how much of the stack two passes share, in units of which the whole stack has
/// first_passes * second_passes. Both passes are counted from the same end. The result is 0 or
/// negative if they do not meet.
constexpr int pass_overlap(int first, int first_passes, int second, int second_passes) {
    return std::min((first + 1) * second_passes, (second + 1) * first_passes) -
           std::max(first * second_passes, second * first_passes);
}

/// Returns the effectiveness of all units in series, based on the smaller capacity rate. It assumes
/// many plates, so it has no end effects. The sides cross the stack in opposite directions, and mix
/// between passes.
/// Check: one gasketed pass of the smaller stream against two passes, with a capacity ratio of 0.6
/// and an NTU of 1.2, gives 0.570716, as the ht library does.
double effectiveness_of(const Arrangement& arrangement, Side smaller_side, double capacity_ratio,
                        double ntu);

/// Returns F for constant capacity rates, or 0 if the arrangement cannot do the duty.
double f_factor_of(const Arrangement& arrangement, const Duty& duty);

}  // namespace hxopt::plate
