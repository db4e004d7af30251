#pragma once

#include "io/input/fields/key.hpp"

namespace hxopt::io {

/// Returns the keys of a whole case file. `design` and `search` hold the keys of every exchanger
/// type.
const Key& case_keys();

/// Returns a root section with the keys that every input file has, followed by `own`.
Key file_keys(const std::vector<Key>& own);

/// Returns a copy of a case's key under another name.
Key renamed_case_key(const std::string& dotted, std::string name);

}  // namespace hxopt::io
