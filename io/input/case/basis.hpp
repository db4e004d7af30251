#pragma once

#include <string>
#include <vector>

#include "io/input/fields/key.hpp"
#include "io/json.hpp"

namespace hxopt::io {

// A basis is a part of a case file, which lies under the case's own keys.

constexpr const char* default_basis = "shop";
/// That of every result saved without one.
constexpr const char* first_basis = "textbook";

std::vector<std::string> built_in_bases();
const Json& built_in_basis(const std::string& name);

/// Gives `document` each value of `defaults` that it lacks, in the sections that `keys` has. A key
/// of `search` is one value, and is left out if the document's kind does not have it.
void fill_from(Json& document, const Json& defaults, const Key& keys);

/// The document over the built-in basis that it names.
Json on_its_basis(const Json& document, const Key& keys);

}  // namespace hxopt::io
