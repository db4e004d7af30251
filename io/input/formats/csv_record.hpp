#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace hxopt::io {

constexpr std::size_t max_csv_columns = 500;

struct CsvRow {
    std::size_t line = 0;
    std::vector<std::string> cells;  ///< trimmed; in a table, one for each column
    std::string fault;               ///< why the row cannot be used, if it cannot
    std::size_t last_line = 0;       ///< later than `line` if a quoted cell holds line breaks
};

struct CsvPlace {
    std::size_t offset = 0;
    std::size_t line = 1;
};

/// Reads one RFC 4180 record, and moves `place` past it. A quote that is never closed spoils only
/// its own line, not all that it would swallow.
CsvRow read_csv_record(std::string_view table, CsvPlace& place, char separator);

}  // namespace hxopt::io
