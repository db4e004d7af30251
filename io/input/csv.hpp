#pragma once

#include <functional>
#include <string>
#include <vector>

#include "io/units/numbers.hpp"

namespace hxopt::io {

constexpr std::size_t most_csv_rows = 100'000;
constexpr std::size_t most_csv_columns = 500;

struct CsvColumn {
    std::string title;  ///< as typed
    std::string name;   ///< canonical; empty for an untitled column
    std::string unit;   ///< from "name [unit]" or "name (unit)"
};

struct CsvRow {
    std::size_t line = 0;
    std::vector<std::string> cells;  ///< trimmed, one for each column
    std::string fault;               ///< why the row does not fit the header, if it does not
};

/// A table as a spreadsheet saves it: separated by commas, semicolons, tabs or bars, with any
/// title rows, comment rows, blank rows and a row of units under the header. Rows are parsed when
/// asked for, so memory stays near the size of the text.
class CsvTable {
public:
    /// The header is the row, among the first, with the most names that `is_known` accepts. Throws
    /// InputError if there is none; `expected` then says what to write.
    CsvTable(std::string text, const std::function<bool(const std::string&)>& is_known,
             const std::string& expected);

    [[nodiscard]] const std::vector<CsvColumn>& columns() const { return m_columns; }
    [[nodiscard]] std::size_t size() const { return m_rows.size(); }
    [[nodiscard]] CsvRow row(std::size_t index) const;

    /// The cell with its number written plainly, and the column's unit if it has none of its own.
    /// Throws InputError for a number that is ambiguous in this file.
    [[nodiscard]] std::string quantity(const CsvRow& row, std::size_t column) const;

private:
    struct Place {
        std::size_t offset = 0;
        std::size_t line = 1;
    };

    /// Moves `place` past the record.
    CsvRow read_record(Place& place, char separator) const;
    Place find_header(const std::function<bool(const std::string&)>& is_known);
    void list_rows(Place place);

    std::string m_text;
    char m_separator = ',';
    DecimalMark m_mark = DecimalMark::point;
    std::vector<CsvColumn> m_columns;
    std::vector<Place> m_rows;
};

}  // namespace hxopt::io
