#pragma once

#include <functional>
#include <optional>
#include <string>

#include "io/input/formats/text_file.hpp"

namespace hxopt::io {

constexpr std::size_t max_unpacked_bytes = 64U << 20U;

/// Gives a part of a workbook by its path, or nothing if there is none.
using WorkbookParts = std::function<std::optional<std::string>(const std::string& path)>;

/// The parts of an .xlsx file, which may unpack to `max_unpacked_bytes` in all. Throws InputError.
WorkbookParts unzipped(std::string bytes);

/// One sheet as CSV text, a line for each row: the named one, or else the first visible one that
/// has a cell. Dates are written as ISO, and a unit or percent sign that a cell's format shows goes
/// with its number. Throws InputError.
Text sheet_as_csv(const WorkbookParts& parts, const std::string& sheet_name,
                  std::size_t most_bytes);

}  // namespace hxopt::io
