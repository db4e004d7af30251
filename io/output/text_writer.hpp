#pragma once

#include <string>

#include "io/output/document.hpp"

namespace hxopt::io {

/// Returns plain text for a terminal of 100 columns.
std::string to_plain_text(const Document& document);

}  // namespace hxopt::io
