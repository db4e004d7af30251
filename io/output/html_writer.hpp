#pragma once

#include <string>
#include <vector>

#include "io/output/document.hpp"

namespace hxopt::io {

/// Returns a self-contained page, which needs no other file and no network.
std::string to_html(const Document& document, const std::vector<std::string>& warnings);

}  // namespace hxopt::io
