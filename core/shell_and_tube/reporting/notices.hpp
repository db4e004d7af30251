#pragma once

#include "core/shell_and_tube/stages/rating_stages.hpp"

namespace hxopt::shell_and_tube {

/// Where a design leaves a correlation's range, or would trouble a shop or an operator.
Notices notices_for(const RatingStages& stages);

/// Whether the vibration check counts on one, or the outermost U-bends span more than a tube may.
bool needs_bend_support(const RatingStages& stages);

}  // namespace hxopt::shell_and_tube
