#pragma once

#include "core/shell_and_tube/stages/rating_stages.hpp"

namespace hxopt::shell_and_tube {

/// Adds the nozzle schedule, and what the service asks of the shell, its heads and its bundle. Call
/// it last.
void describe_service(Rating& rating, const RatingStages& stages);

}  // namespace hxopt::shell_and_tube
