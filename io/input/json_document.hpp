#pragma once

#include <string>

#include "io/json.hpp"

namespace hxopt::io {

constexpr std::size_t deepest_nesting = 32;

/// Parses a JSON object, comments allowed, with its keys made canonical. Throws InputError, with
/// the line, for bad syntax; also for a duplicate key or nesting beyond the limit.
Json parse_json(const std::string& text);

/// Sets a dotted key such as "hot.fluid.density". Where a plain value lies on the way, as
/// "fluid": "water" would, an object replaces it.
void set_at(Json& document, const std::string& dotted_key, const Json& value);

}  // namespace hxopt::io
