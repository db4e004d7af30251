#pragma once

#include <memory>

#include "problems/design_space.hpp"

namespace hxopt::shell_and_tube {

/// Returns the shell-and-tube design space. Each gene is coded to keep its meaning when another one
/// changes. The shell is coded as a position among the shells that meet the tube velocity limits.
/// The baffle count is coded as a position among the counts that meet the limits on spacing, shell
/// velocity, span and vibration.
std::unique_ptr<DesignSpace> make_space(const Case& spec, const SpaceOptions& options);

}  // namespace hxopt::shell_and_tube
