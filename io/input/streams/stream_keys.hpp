#pragma once

#include <string>

#include "io/input/fields/key.hpp"

namespace hxopt::io {

/// Returns the keys of a case's `hot` or `cold` stream.
Key stream_key(std::string name);

/// Returns the keys of a single-phase stream in a network or a cooling loop. Its flow and inlet
/// temperature are required, because no heat balance can supply them.
Key flowing_stream_key(std::string name);

}  // namespace hxopt::io
