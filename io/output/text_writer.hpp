#pragma once

#include <string>

#include "io/output/document.hpp"

namespace hxopt::io {

/// Plain text for a terminal of 100 columns.
std::string to_plain_text(const Document& document);

}  // namespace hxopt::io
