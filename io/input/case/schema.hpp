#pragma once

#include <string>

#include "io/input/fields/key.hpp"

namespace hxopt::io {

/// Returns a JSON Schema (2020-12) for a file with these keys, in their canonical spelling. The
/// schema checks keys, types, required keys and bare numbers. Only the reader checks units and the
/// rules that relate one value to another.
std::string schema_text(const Key& root, const std::string& title);

}  // namespace hxopt::io
