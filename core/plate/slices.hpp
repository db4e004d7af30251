#pragma once

#include "core/duty/duty.hpp"
#include "core/plate/passes.hpp"

namespace hxopt::plate {

/// Returns the arrangement's F and each zone's share of the duty's profile. If there are several
/// zones, the stack is cut wherever either side changes pass, and each slice is solved along its
/// own stretch of the curves.
Profile profile_of(const Arrangement& arrangement, const Duty& duty);

}  // namespace hxopt::plate
