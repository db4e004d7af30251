#pragma once

#include "problems/shell_and_tube/exact/batch.hpp"

namespace hxopt::shell_and_tube {

/// Returns true if no candidate of the request has both the shell-side film coefficient and the
/// pressure drop that its screen asks for. This is the cut `batch_floor`, which costs about as much
/// as one vector of lanes.
bool whole_batch_fails(const BatchRequest& request);

}  // namespace hxopt::shell_and_tube
