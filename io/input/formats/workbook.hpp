#pragma once

#include <functional>
#include <optional>
#include <string>

#include "io/input/formats/text_file.hpp"

namespace hxopt::io {

constexpr std::size_t max_unpacked_bytes = 64U << 20U;

/// A WorkbookParts returns the part of a workbook at a path, or nothing if there is none.
using WorkbookParts = std::function<std::optional<std::string>(const std::string& path)>;

/// Opens an .xlsx file, whose parts may unpack to `max_unpacked_bytes` in all. Throws InputError.
WorkbookParts unzipped(std::string bytes);

/// Returns one sheet as CSV text, with a line for each row. If `sheet_name` is empty, the first
/// visible sheet that has a cell is read. Dates are written in ISO form, and a number keeps any
/// unit or percent sign that its cell's format shows. Throws InputError.
Text sheet_as_csv(const WorkbookParts& parts, const std::string& sheet_name,
                  std::size_t most_bytes);

}  // namespace hxopt::io
