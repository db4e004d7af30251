#pragma once

#include <string>
#include <vector>

#include "core/shell_and_tube/solution.hpp"

namespace hxopt::shell_and_tube {

/// Where a design leaves a correlation's range, or would trouble a shop or an operator.
std::vector<std::string> warnings_for(const Solution& solution);

/// The frequency at which the tubes shed vortices.
double shedding_frequency(const Solution& solution);

}  // namespace hxopt::shell_and_tube
