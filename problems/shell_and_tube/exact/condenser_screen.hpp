#pragma once

#include <vector>

#include "problems/shell_and_tube/exact/bafflings.hpp"
#include "problems/shell_and_tube/exact/condenser_bounds.hpp"
#include "problems/shell_and_tube/exact/wall_bounds.hpp"

namespace hxopt::shell_and_tube {

/// Screens a condenser's bafflings, as the batch kernel does for one phase. Appends those that may
/// be feasible to `passed`, each with lower bounds on its pressure drops and its metal temperature
/// difference. `request.screen` gives the wall bounds, the maximum product of the J factors and the
/// maximum pressure drop.
void screen_condenser(const BatchRequest& request, CondenserBounds& bounds,
                      std::vector<BatchRating>& passed);

}  // namespace hxopt::shell_and_tube
