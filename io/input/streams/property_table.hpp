#pragma once

#include <array>
#include <string>

#include "core/base/notice.hpp"
#include "io/input/formats/table_columns.hpp"
#include "io/json.hpp"

namespace hxopt::io {

constexpr std::size_t max_property_rows = 2000;

/// Their keys, in the order of all_properties.
inline constexpr std::array property_names{"density", "specific_heat", "viscosity", "conductivity"};

/// Of the properties alone, whatever their phase.
ColumnTitles property_titles();

/// The rows of a property table, from text as a simulator or the NIST WebBook prints it, or a
/// spreadsheet saves it. Lines that are not used are named in `notices`.
Json property_rows_from(const std::string& table_text, const std::string& table_name,
                        Notices& notices);

}  // namespace hxopt::io
