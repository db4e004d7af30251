#pragma once

#include <string>

#include "io/input/fields/key.hpp"

namespace hxopt::io {

/// A JSON Schema (2020-12) for the file with these keys, in its canonical spelling. It checks
/// keys, types, required keys and bare numbers; units and rules between values are the reader's.
std::string schema_text(const Key& root, const std::string& title);

}  // namespace hxopt::io
