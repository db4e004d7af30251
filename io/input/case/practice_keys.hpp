#pragma once

#include "core/case/practice.hpp"
#include "io/input/fields/node.hpp"

namespace hxopt::io {

Key practice_key();

void read_practice(const Node& node, Practice& practice);

}  // namespace hxopt::io
