#pragma once

#include "core/duty/duty.hpp"

namespace hxopt {

/// As cut_into_zones, for a duty in which a stream changes phase. It is cut at the hot stream's dew
/// and bubble points, and into ten zones or more between them.
void cut_into_phase_zones(Duty& duty, const PerSide<Stream>& streams);

}  // namespace hxopt
