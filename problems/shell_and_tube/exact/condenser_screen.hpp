#pragma once

#include <vector>

#include "problems/shell_and_tube/exact/bafflings.hpp"
#include "problems/shell_and_tube/exact/condenser_bounds.hpp"
#include "problems/shell_and_tube/exact/wall_bounds.hpp"

namespace hxopt::shell_and_tube {

/// The batch kernel's part, for a condenser: of the bafflings in the request, those that may be
/// feasible. Each has lower bounds for its drops and its metal temperature difference.
/// `request.screen` gives the wall bounds, the most J factor and the most drop.
void screen_condenser(const BatchRequest& request, CondenserBounds& bounds,
                      std::vector<BatchRating>& passed);

}  // namespace hxopt::shell_and_tube
