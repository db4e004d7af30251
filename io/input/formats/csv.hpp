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
    std::string title;  ///< as typed
    std::string name;   ///< canonical; empty for an untitled column
    std::string unit;   ///< from "name [unit]" or "name (unit)"
};

/// What a table's columns may be called, by their canonical names.
struct CsvVocabulary {
    std::function<bool(const std::string&)> is_known;
    std::function<bool(const std::string&)> is_text;  ///< holds words, so it has no unit
    std::string expected;                             ///< what to write, if no header is found
};

/// A table as a spreadsheet saves it: separated by commas, semicolons, tabs or bars, with any
/// title rows, comment rows, blank rows and a row of units under the header. Rows are parsed when
/// asked for, so memory stays near the size of the text.
class CsvTable {
public:
    /// The header is the row, among the first, with the most known names. Throws InputError if
    /// there is none, or if another row is a different header.
    CsvTable(std::string text, CsvVocabulary vocabulary);

    [[nodiscard]] const std::vector<CsvColumn>& columns() const { return m_columns; }
    [[nodiscard]] std::size_t size() const { return m_rows.size(); }
    [[nodiscard]] CsvRow row(std::size_t index) const;

    /// The cell with its number written plainly, and the column's unit if it has none of its own.
    /// Throws InputError for a number that is ambiguous in this file.
    [[nodiscard]] std::string quantity(const CsvRow& row, std::size_t column) const;

    /// Every line with text in it is the header, the units, part of a row, or one of these.
    [[nodiscard]] const std::vector<std::size_t>& unused_lines() const { return m_unused_lines; }

    /// Names the unused lines, and those that a quoted cell joins into one row.
    [[nodiscard]] Notices notices(const std::string& table_name) const;

private:
    /// Returns its line.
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

/// "line 3" or "lines 1, 4 to 9, 12", from ascending numbers.
std::string lines_text(const std::vector<std::size_t>& lines);

}  // namespace hxopt::io
