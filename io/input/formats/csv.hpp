#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/base/notice.hpp"
#include "io/input/formats/csv_record.hpp"
#include "io/units/numbers.hpp"

namespace hxopt::io {

constexpr std::size_t max_csv_rows = 100'000;

struct CsvColumn {
    std::string title;  ///< The title is kept as it was typed.
    std::string name;   ///< The name is canonical, and is empty for an untitled column.
    std::string unit;   ///< The unit comes from "name [unit]", "name (unit)" or the row of units.
};

/// A CsvVocabulary recognises a table's columns by their canonical names.
struct CsvVocabulary {
    std::function<bool(const std::string&)> is_known;
    /// A text column holds words, so it has no unit.
    std::function<bool(const std::string&)> is_text;
    std::string expected;  ///< This advice says what to write, and is shown if no header is found.
};

/// A CsvTable reads a table as a spreadsheet saves it. Cells may be separated by commas,
/// semicolons, tabs or bars. The table may have title rows, comment rows, blank rows and a row of
/// units under the header. Rows are parsed on demand, so memory use stays near the size of the
/// text.
class CsvTable {
public:
    /// The header is whichever of the first rows has the most known names. Throws InputError if
    /// there is no header, or if another row is a different header.
    CsvTable(std::string text, CsvVocabulary vocabulary);

    [[nodiscard]] const std::vector<CsvColumn>& columns() const { return m_columns; }
    [[nodiscard]] std::size_t size() const { return m_rows.size(); }
    [[nodiscard]] CsvRow row(std::size_t index) const;

    /// Returns a cell with its number written plainly, followed by the column's unit if the cell
    /// has none of its own. Throws InputError for a number that is ambiguous in this file.
    [[nodiscard]] std::string quantity(const CsvRow& row, std::size_t column) const;

    /// Returns the numbers of the lines that have text but are not the header, the units or part of
    /// a row.
    [[nodiscard]] const std::vector<std::size_t>& unused_lines() const { return m_unused_lines; }

    /// Returns notices that name the unused lines, and the lines that a quoted cell joins into one
    /// row.
    [[nodiscard]] Notices notices(const std::string& table_name) const;

private:
    /// Returns the header's line number.
    std::size_t find_header();
    void list_rows(std::size_t header_line);
    [[nodiscard]] bool is_header(const std::vector<std::string>& cells) const;
    [[nodiscard]] bool is_comment(const std::vector<std::string>& cells) const;
    [[nodiscard]] bool holds_units(const std::vector<std::string>& cells) const;
    void settle_decimal_mark();

    std::string m_text;
    CsvVocabulary m_vocabulary;
    char m_separator = ',';
    DecimalMark m_mark = DecimalMark::point;
    std::vector<CsvColumn> m_columns;
    std::vector<CsvPlace> m_rows;
    std::vector<std::size_t> m_unused_lines;
    std::vector<std::size_t> m_joined_lines;
};

/// Formats ascending line numbers as "line 3" or "lines 1, 4 to 9, 12".
std::string lines_text(const std::vector<std::size_t>& lines);

}  // namespace hxopt::io
