#pragma once

#include <string>
#include <vector>

#include "core/base/notice.hpp"
#include "core/case/makers_plate.hpp"
#include "io/input/fields/node.hpp"

// A case's `plate_table` lists a maker's gasketed plates.
namespace hxopt::io {

Key plate_table_key();

/// Converts a CSV table to the list of rows that a case would state. Throws InputError.
Json plate_rows_from(const std::string& table_text, const std::string& table_name,
                     Notices& notices);

/// Returns the plates in order of increasing area. Throws InputError.
std::vector<plate::MakersPlate> read_plate_table(const Node& node);

}  // namespace hxopt::io
