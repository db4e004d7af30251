#pragma once

#include <string>

#include "io/input/formats/csv.hpp"

namespace hxopt::api {

enum class BatchPurpose { design, rate };

/// Returns true if the key also takes this unit of another dimension, such as m3/h for a mass flow.
bool is_other_unit_of(const std::string& key, const std::string& unit);

/// Parses a table of duties or plant readings. Throws InputError naming the file.
io::CsvTable read_duty_table(const std::string& path, std::string table_text);

/// Returns the dotted case key that a column's title names, with dots, spaces or underscores.
/// Returns "" for a title that resembles no key. Throws InputError for a near miss, or for a unit
/// that does not suit the key.
std::string key_of_column(const io::CsvColumn& column, BatchPurpose purpose);

}  // namespace hxopt::api
