#pragma once

#include <algorithm>

#include "core/base/side.hpp"
#include "core/duty/duty.hpp"

namespace hxopt::plate {

constexpr int max_passes = 12;

/// How two streams meet where a pass of each overlaps.
enum class Contact {
    crossflow,    ///< Compabloc: both unmixed
    alternating,  ///< gasketed: counterflow or parallel flow, as the passes turn
};

struct Arrangement {
    Contact contact = Contact::alternating;
    PerSide<int> passes{1, 1};
    int series = 1;
};

/// How much of the stack two passes share, where the whole is first_passes * second_passes. Each is
/// counted from the same end. At most 0 if they do not meet.
constexpr int pass_overlap(int first, int first_passes, int second, int second_passes) {
    return std::min((first + 1) * second_passes, (second + 1) * first_passes) -
           std::max(first * second_passes, second * first_passes);
}

/// Effectiveness of all units in series, on the smaller capacity rate, for many plates. The sides
/// cross the stack in opposite directions and mix between passes.
double effectiveness_of(const Arrangement& arrangement, Side smaller_side, double capacity_ratio,
                        double ntu);

/// For constant capacity rates; 0 where the arrangement cannot do the duty.
double f_factor_of(const Arrangement& arrangement, const Duty& duty);

}  // namespace hxopt::plate
