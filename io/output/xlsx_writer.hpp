#pragma once

#include <string>

#include "io/output/report.hpp"

namespace hxopt::io {

/// Returns the bytes of a workbook that holds any specification sheet, the rows of the CSV, and the
/// report's text and tables. No cell is a formula. Throws std::runtime_error if its temporary file
/// cannot be used.
std::string to_xlsx(const Report& report);

}  // namespace hxopt::io
