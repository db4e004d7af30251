#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace hxopt::io {

constexpr std::size_t max_csv_columns = 500;

struct CsvRow {
    std::size_t line = 0;
    /// The cells are trimmed. A row of a CsvTable has one for each column.
    std::vector<std::string> cells;
    std::string fault;  ///< The fault says why the row cannot be used, and is otherwise empty.
    /// The last line is later than `line` if a quoted cell holds line breaks.
    std::size_t last_line = 0;
};

struct CsvPlace {
    std::size_t offset = 0;
    std::size_t line = 1;
};

/// Reads one RFC 4180 record, and moves `place` past it. A quote that is never closed spoils only
/// its own line, not the lines after it.
CsvRow read_csv_record(std::string_view table, CsvPlace& place, char separator);

}  // namespace hxopt::io
