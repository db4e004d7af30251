#pragma once

#include <string>
#include <vector>

#include "io/output/document.hpp"

namespace hxopt::io {

/// One file that needs no other, and no network.
std::string to_html(const Document& document, const std::vector<std::string>& warnings);

}  // namespace hxopt::io
