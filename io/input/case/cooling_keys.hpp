#pragma once

#include "io/input/fields/key.hpp"

namespace hxopt::io {

const Key& cooling_keys();

}  // namespace hxopt::io
