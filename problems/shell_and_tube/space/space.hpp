#pragma once

#include <memory>

#include "problems/design_space.hpp"

namespace hxopt::shell_and_tube {

/// The genes are coded so that they keep their meaning when another one changes: the shell as a
/// place among those that meet the tube velocity limits, and the baffles as a place among the
/// counts that meet the limits on spacing, shell velocity, span and vibration.
std::unique_ptr<DesignSpace> make_space(const Case& spec, const SpaceOptions& options);

}  // namespace hxopt::shell_and_tube
