#pragma once

#include <string>
#include <vector>

#include "core/plate/fitting.hpp"

namespace hxopt::io {

struct PlateData {
    std::vector<plate::Measurement> friction;  ///< Darcy
    std::vector<plate::Measurement> colburn;
    std::size_t skipped = 0;  ///< rows whose status is not "ok"
};

/// Reads a table with columns for the angle and Re, and either `f` and `j` or `quantity` and
/// `value`. Throws InputError, with the line, for a row that cannot be used.
PlateData read_plate_data(const std::string& table_text);

}  // namespace hxopt::io
