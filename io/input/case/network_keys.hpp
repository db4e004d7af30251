#pragma once

#include <string>
#include <vector>

#include "io/input/fields/key.hpp"

namespace hxopt::io {

/// Returns the names of the flow patterns, in the order of FlowPattern.
std::vector<std::string> pattern_names();

const Key& network_keys();

}  // namespace hxopt::io
