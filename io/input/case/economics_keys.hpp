#pragma once

#include "io/input/fields/key.hpp"

namespace hxopt::io {

Key economics_key();

}  // namespace hxopt::io
