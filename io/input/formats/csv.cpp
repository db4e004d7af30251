#include "io/input/formats/csv.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

constexpr int max_title_rows = 50;

std::string without_brackets(const std::string& unit) {
    const bool bracketed = unit.size() > 1 && ((unit.front() == '[' && unit.back() == ']') ||
                                               (unit.front() == '(' && unit.back() == ')'));
    const std::string inner = bracketed ? trim(unit.substr(1, unit.size() - 2)) : unit;
    return inner == "-" ? "" : inner;
}

CsvColumn column_titled(const std::string& title) {
    const std::size_t bracket = std::min(title.find_first_of("[("), title.size());
    return {title, canonical(title.substr(0, bracket)), without_brackets(title.substr(bracket))};
}

bool is_blank(const std::vector<std::string>& cells) {
    return std::ranges::all_of(cells, &std::string::empty);
}

/// Returns true for a cell that is empty, a dash, or part of the ruling under a header.
bool is_dash(const std::string& cell) {
    return cell.find_first_not_of("-:= ") == std::string::npos;
}

bool starts_with_number(const std::string& cell) {
    return cell.find_first_of("0123456789") < (cell.find_first_of("+-.") == 0 ? 2U : 1U);
}

std::vector<CsvColumn> columns_titled(const std::vector<std::string>& cells) {
    std::vector<CsvColumn> columns(cells.size());
    std::ranges::transform(cells, columns.begin(), column_titled);
    return columns;
}

}  // namespace

CsvTable::CsvTable(std::string text, CsvVocabulary vocabulary)
    : m_text(std::move(text)), m_vocabulary(std::move(vocabulary)) {
    const std::size_t header_line = find_header();
    if (m_columns.empty())
        throw InputError{"", "",
                         "has no header row; " + m_vocabulary.expected +
                             ". In a workbook, FILE.xlsx#SHEET names the sheet"};
    std::set<std::string> names;
    for (const CsvColumn& column : m_columns)
        if (!column.name.empty() && !names.insert(column.name).second)
            throw InputError{abridged(column.title), "",
                             "is a duplicate column; each may appear only once"};
    list_rows(header_line);
    if (m_rows.empty()) throw InputError{"", "", "has a header but no rows"};
    settle_decimal_mark();
}

std::size_t CsvTable::find_header() {
    std::ptrdiff_t max_known = 0;
    std::size_t line = 0;
    for (const char separator : {',', ';', '\t', '|'}) {
        if (separator != ',' && m_text.find(separator) == std::string::npos) continue;
        CsvPlace place;
        for (int row = 0; row < max_title_rows && place.offset < m_text.size(); ++row) {
            const CsvRow record = read_csv_record(m_text, place, separator);
            std::vector<CsvColumn> columns = columns_titled(record.cells);
            const auto known =
                std::ranges::count_if(columns, m_vocabulary.is_known, &CsvColumn::name);
            if (known <= max_known) continue;
            max_known = known;
            m_separator = separator;
            m_columns = std::move(columns);
            line = record.line;
        }
    }
    return line;
}

bool CsvTable::is_header(const std::vector<std::string>& cells) const {
    const auto known =
        std::ranges::count_if(columns_titled(cells), m_vocabulary.is_known, &CsvColumn::name);
    return known >= 2 && 2 * known > std::ssize(cells) - std::ranges::count(cells, "") &&
           std::ranges::none_of(cells, starts_with_number);
}

// "#1 cooler," is a row that takes every value from the base; "# a note,,," is a comment that a
// spreadsheet has padded.
bool CsvTable::is_comment(const std::vector<std::string>& cells) const {
    const std::string& first = cells.front();
    if (!is_blank({cells.begin() + 1, cells.end()})) return false;
    return first == "#" || first.starts_with("# ") || first.starts_with("##") ||
           first.starts_with("```") || (first.starts_with('#') && cells.size() < m_columns.size());
}

// A misspelt unit must not turn the row into data, or the numbers below would be read as SI. So any
// word in a column of quantities counts, unless the row has a number, a name or a note.
bool CsvTable::holds_units(const std::vector<std::string>& cells) const {
    bool has_unit = false;
    for (std::size_t i = 0; i < std::min(cells.size(), m_columns.size()); ++i) {
        const std::string unit = without_brackets(cells[i]);
        const std::string word = lower(unit);
        if (is_dash(unit) || word == "unit" || word == "units" ||
            (word == "text" && unit != cells[i]))
            continue;
        const CsvColumn& column = m_columns[i];
        if (starts_with_number(unit) || m_vocabulary.is_text(column.name) ||
            !(column.unit.empty() || column.unit == unit))
            return false;
        has_unit = true;
    }
    return has_unit;
}

void CsvTable::list_rows(std::size_t header_line) {
    std::vector<std::string> units;
    for (CsvPlace place; place.offset < m_text.size();) {
        const CsvPlace start = place;
        const CsvRow record = read_csv_record(m_text, place, m_separator);
        const std::vector<std::string>& cells = record.cells;
        if (is_blank(cells) || record.line == header_line) continue;
        const bool is_repeat =
            cells == units || std::ranges::equal(cells, m_columns, {}, {}, &CsvColumn::title);
        if (!is_repeat && is_header(cells))
            throw InputError{
                "", "",
                text("is a second header, unlike that on line ", std::min(record.line, header_line),
                     "; give each table a file of its own")}
                .at_line(std::max(record.line, header_line));
        const bool is_unused = record.line < header_line || is_repeat || is_comment(cells) ||
                               std::ranges::all_of(cells, is_dash);
        if (is_unused || (record.last_line > record.line &&
                          std::ranges::any_of(cells, [&](const std::string& cell) {
                              return cell.find(m_separator, cell.find('\n')) != std::string::npos;
                          })))
            for (std::size_t line = record.line; line <= record.last_line; ++line)
                (is_unused ? m_unused_lines : m_joined_lines).push_back(line);
        if (is_unused) continue;
        if (m_rows.empty() && units.empty() && holds_units(cells)) {
            units = cells;
            for (std::size_t i = 0; i < std::min(cells.size(), m_columns.size()); ++i)
                if (m_columns[i].unit.empty() && !is_dash(cells[i]))
                    m_columns[i].unit = without_brackets(cells[i]);
            continue;
        }
        if (m_rows.size() == max_csv_rows)
            throw InputError{"", "", text("has more than the limit of ", max_csv_rows, " rows")};
        m_rows.push_back(start);
    }
}

void CsvTable::settle_decimal_mark() {
    std::set<DecimalMark> marks;
    for (std::size_t index = 0; index < size(); ++index) {
        const std::vector<std::string> cells = row(index).cells;
        for (std::size_t i = 0; i < cells.size(); ++i)
            if (const auto mark = mark_shown_by(cells[i]);
                mark && !m_vocabulary.is_text(m_columns[i].name))
                marks.insert(*mark);
    }
    // Files with semicolons come from countries that write decimal commas, where "1.500" is fifteen
    // hundred.
    m_mark = marks.size() == 1                     ? *marks.begin()
             : marks.empty() && m_separator != ';' ? DecimalMark::point
                                                   : DecimalMark::unknown;
}

Notices CsvTable::notices(const std::string& table_name) const {
    Notices out;
    if (!m_unused_lines.empty())
        out.add("lines_not_used", "", table_name,
                ": not used, being titles, comments or repeated headers: ",
                lines_text(m_unused_lines), ".");
    if (!m_joined_lines.empty())
        out.add("lines_joined", "", table_name,
                ": a quoted cell runs over what could be several rows, in ",
                lines_text(m_joined_lines), "; check the quotes if rows are missing.");
    return out;
}

CsvRow CsvTable::row(std::size_t index) const {
    CsvPlace place = m_rows[index];
    CsvRow record = read_csv_record(m_text, place, m_separator);
    for (std::size_t i = 0; i < record.cells.size() && record.fault.empty(); ++i)
        if (!record.cells[i].empty() &&
            (i >= m_columns.size() || (m_columns[i].name.empty() && i > 0)))
            record.fault = text(
                "has \"", abridged(record.cells[i]), "\" in column ", i + 1, ", which has no title",
                m_separator == ',' ? "; is a comma in a number or a name not quoted?" : "");
    record.cells.resize(m_columns.size());
    return record;
}

std::string CsvTable::quantity(const CsvRow& row, std::size_t column) const {
    const std::string& cell = row.cells[column];
    try {
        const auto number = leading_number(cell, m_mark, m_columns[column].unit);
        if (!number) return cell;
        return trim(fmt::format("{} {}", number->value,
                                number->rest.empty() ? m_columns[column].unit : number->rest));
    } catch (const InputError& error) {
        throw InputError{m_columns[column].name, '"' + abridged(cell) + '"', error.rule()};
    }
}

std::string lines_text(const std::vector<std::size_t>& lines) {
    std::vector<std::string> runs;
    for (std::size_t first = 0, last = 0; first < lines.size(); first = ++last) {
        while (last + 1 < lines.size() && lines[last + 1] == lines[last] + 1) ++last;
        runs.push_back(first == last
                           ? text(lines[first])
                           : text(lines[first], last == first + 1 ? ", " : " to ", lines[last]));
    }
    return (lines.size() == 1 ? "line " : "lines ") + join(runs);
}

}  // namespace hxopt::io
