#pragma once

#include <string>

#include "studies/fit.hpp"

namespace hxopt::io {

/// Reads a table with columns for the angle and Re, and either `f` and `j` or `quantity` and
/// `value`. Throws InputError, with the line, for a row that cannot be used.
PlateData read_plate_data(const std::string& table_text, const std::string& table_name);

}  // namespace hxopt::io
