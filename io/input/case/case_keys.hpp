#pragma once

#include "io/input/fields/key.hpp"

namespace hxopt::io {

/// Of a whole case file. `design` and `search` have the keys of every kind.
const Key& case_keys();

/// The children that every input file has, followed by its own.
Key file_keys(const std::vector<Key>& own);

/// A case's key, under another name.
Key renamed_case_key(const std::string& dotted, std::string name);

}  // namespace hxopt::io
