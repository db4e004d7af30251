#pragma once

#include "core/shell_and_tube/stages/rating_stages.hpp"

namespace hxopt::shell_and_tube {

/// Adds a condenser's or a kettle's own section and warnings to its completed rating.
void describe_two_phase(Rating& rating, const RatingStages& stages);

}  // namespace hxopt::shell_and_tube
