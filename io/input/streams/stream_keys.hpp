#pragma once

#include <string>

#include "io/input/fields/key.hpp"

namespace hxopt::io {

/// Of a case's `hot` or `cold`.
Key stream_key(std::string name);

/// The same, where no heat balance can supply the flow or the inlet.
Key flowing_stream_key(std::string name);

}  // namespace hxopt::io
