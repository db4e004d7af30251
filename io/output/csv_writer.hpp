#pragma once

#include <string>
#include <vector>

#include "io/json.hpp"

// RFC 4180, in UTF-8, with the unrounded SI numbers of the JSON result. A nested key becomes a
// dotted column, and a list one cell.
namespace hxopt::io {

std::string csv_header(const std::vector<std::string>& columns);

/// Text that a spreadsheet would run as a formula gets an apostrophe in front.
std::string csv_row(const std::vector<std::string>& columns, const Json& row);

/// With every column that any of the rows has.
std::string to_csv(const Json& rows);

}  // namespace hxopt::io
