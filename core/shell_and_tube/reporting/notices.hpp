#pragma once

#include "core/shell_and_tube/stages/rating_stages.hpp"

namespace hxopt::shell_and_tube {

/// Returns the warnings for a design that leaves a correlation's range, or that would trouble a
/// shop or an operator.
Notices notices_for(const RatingStages& stages);

/// Returns whether the U-bends need a support plate. They do if the vibration check counts on one,
/// or if the outermost bend exceeds the maximum unsupported span.
bool needs_bend_support(const RatingStages& stages);

}  // namespace hxopt::shell_and_tube
