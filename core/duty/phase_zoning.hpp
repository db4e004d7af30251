#pragma once

#include "core/duty/duty.hpp"

namespace hxopt {

/// Completes a duty in which a stream changes phase: its curves, pinch, zones and counterflow
/// profile. The duty is cut at the hot stream's dew and bubble points, and into ten zones or more
/// between them.
void cut_into_phase_zones(Duty& duty, const PerSide<Stream>& streams);

}  // namespace hxopt
