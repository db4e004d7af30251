#pragma once

#include <functional>
#include <string>
#include <vector>

#include "io/json.hpp"

// These functions write a result as rows, with the unrounded SI numbers of its JSON. A nested key
// becomes a dotted column, and a list becomes one cell.

namespace hxopt::io {

/// A RowVisitor is given the header and then each row, as a JSON list of plain values.
using RowVisitor = std::function<void(const Json& cells)>;

Json cells_of_row(const std::vector<std::string>& columns, const Json& row);

/// Visits a header with every column that any of the rows has, and then each row.
void visit_rows(const Json& rows, const RowVisitor& visit);

/// Returns one RFC 4180 line in UTF-8. Text that a spreadsheet would run as a formula gets an
/// apostrophe in front.
std::string csv_line(const Json& cells);

}  // namespace hxopt::io
