#pragma once

#include <string>

#include "io/input/formats/csv.hpp"

namespace hxopt::api {

enum class BatchPurpose { design, rate };

/// Whether the key also takes this unit of another dimension, such as m3/h for a mass flow.
bool is_other_unit_of(const std::string& key, const std::string& unit);

/// Throws InputError, naming the file.
io::CsvTable read_duty_table(const std::string& path, std::string table_text);

/// The dotted key of a case that a column's title names, with dots, spaces or underscores. Empty
/// for a title that is nowhere near one. Throws InputError for a near miss, or a unit that does not
/// suit.
std::string key_of_column(const io::CsvColumn& column, BatchPurpose purpose);

}  // namespace hxopt::api
