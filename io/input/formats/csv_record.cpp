#include "io/input/formats/csv_record.hpp"

#include <algorithm>
#include <optional>

#include "core/base/text.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

/// Reads the text from just after an opening quote up to the closing one. If the text spans several
/// lines, the closing quote must end a cell. Any other quote is taken to open a cell of a later
/// row, and the result is then empty.
std::optional<std::string> read_quoted(std::string_view table, CsvPlace& place, char separator) {
    const std::size_t first_line = place.line;
    std::string cell;
    while (place.offset < table.size()) {
        const char letter = table[place.offset++];
        if (letter == '\n') ++place.line;
        if (letter != '"') {
            cell += letter;
        } else if (table.substr(place.offset).starts_with('"')) {
            cell += table[place.offset++];
        } else {
            const std::size_t next = table.find_first_not_of(' ', place.offset);
            const bool ends_cell =
                next == std::string_view::npos || table[next] == separator || table[next] == '\n';
            return ends_cell || place.line == first_line ? std::optional{cell} : std::nullopt;
        }
    }
    return std::nullopt;
}

}  // namespace

CsvRow read_csv_record(std::string_view table, CsvPlace& place, char separator) {
    const CsvPlace start = place;
    CsvRow record{start.line, {""}, {}};
    bool cell_is_blank = true;
    while (place.offset < table.size()) {
        const char letter = table[place.offset++];
        if (letter == '\n') break;
        if (letter == '"' && cell_is_blank) {
            const auto quoted = read_quoted(table, place, separator);
            if (!quoted) {
                const std::size_t end = std::min(table.find('\n', start.offset), table.size());
                place = {end + 1, start.line + 1};
                return {start.line, {"\""}, "has a quote that is never closed", start.line};
            }
            record.cells.back() += *quoted;
            cell_is_blank = false;
        } else if (letter != separator) {
            record.cells.back() += letter;
            cell_is_blank = cell_is_blank && letter == ' ';
        } else if (record.cells.size() < max_csv_columns) {
            record.cells.emplace_back();
            cell_is_blank = true;
        } else {
            record.fault = text("has more than the limit of ", max_csv_columns, " columns");
        }
    }
    record.last_line = place.line++;
    for (std::string& cell : record.cells) cell = trim(cell);
    return record;
}

}  // namespace hxopt::io
