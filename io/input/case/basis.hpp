#pragma once

#include <string>
#include <vector>

#include "io/input/fields/key.hpp"
#include "io/json.hpp"

namespace hxopt::io {

// A basis is a partial case file. It supplies defaults for the keys that a case leaves out.

constexpr const char* default_basis = "shop";
/// A saved result that names no basis is read on this one.
constexpr const char* first_basis = "textbook";

std::vector<std::string> built_in_bases();
const Json& built_in_basis(const std::string& name);

/// Copies into `document` each value of `defaults` that it lacks, within the sections that `keys`
/// declares. A key of `search` is copied whole, and only if the document's exchanger type has it.
void fill_from(Json& document, const Json& defaults, const Key& keys);

/// Returns the document, completed from the built-in basis that it names.
Json on_its_basis(const Json& document, const Key& keys);

}  // namespace hxopt::io
