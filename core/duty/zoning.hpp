#pragma once

#include "core/duty/duty.hpp"

namespace hxopt {

/// Completes a duty whose flows are known: its curves, pinch, zones and counterflow profile. The
/// duty is one zone, at the mean temperatures, unless that would misjudge the area by 0.5 to 0.8 %
/// or more.
void cut_into_zones(Duty& duty, const PerSide<Stream>& streams);

}  // namespace hxopt
