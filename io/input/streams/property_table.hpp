#pragma once

#include <array>
#include <string>

#include "core/base/notice.hpp"
#include "io/input/formats/table_columns.hpp"
#include "io/json.hpp"

namespace hxopt::io {

constexpr std::size_t max_property_rows = 2000;

/// These are the keys of the properties, in the order of all_properties.
inline constexpr std::array property_names{"density", "specific_heat", "viscosity", "conductivity"};

/// Returns the column titles of the properties, without any prefix for the phase.
ColumnTitles property_titles();

/// Returns the rows of a property table, read from text as a simulator or the NIST WebBook prints
/// it, or as a spreadsheet saves it. Lines that are not used are named in `notices`.
Json property_rows_from(const std::string& table_text, const std::string& table_name,
                        Notices& notices);

}  // namespace hxopt::io
