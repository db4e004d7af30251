#pragma once

#include <string>
#include <vector>

#include "core/base/notice.hpp"
#include "core/case/makers_plate.hpp"
#include "io/input/fields/node.hpp"

// A maker's gasketed plates, as a case's `plate_table` gives them.
namespace hxopt::io {

Key plate_table_key();

/// The rows of a CSV file or workbook, as a case would list them. Throws InputError.
Json plate_rows_from(const std::string& table_text, const std::string& table_name,
                     Notices& notices);

/// By rising area. Throws InputError.
std::vector<plate::MakersPlate> read_plate_table(const Node& node);

}  // namespace hxopt::io
