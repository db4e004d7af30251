#pragma once

#include <string>

#include "io/json.hpp"

namespace hxopt::io {

/// Parses a JSON object, which may hold comments, and makes its keys canonical. Throws InputError
/// for bad syntax (giving the line), a duplicate key or nesting beyond the limit.
Json parse_json(const std::string& text);

}  // namespace hxopt::io
