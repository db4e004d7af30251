#pragma once

#include <string>

#include "io/json.hpp"

namespace hxopt::io {

/// Parses a JSON object, comments allowed, with its keys made canonical. Throws InputError, with
/// the line, for bad syntax; also for a duplicate key or nesting beyond the limit.
Json parse_json(const std::string& text);

}  // namespace hxopt::io
