#include "io/input/csv.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "core/errors.hpp"
#include "core/text.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

constexpr int most_title_rows = 50;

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

/// A row of units has no number, no name, and no cell that could be a word of a duty.
bool holds_units(const std::vector<std::string>& cells, const std::vector<CsvColumn>& columns) {
    bool has_unit = false;
    for (std::size_t i = 0; i < std::min(cells.size(), columns.size()); ++i) {
        const std::string cell = lower(cells[i]);
        if (cell.empty() || cell == "-" || cell.starts_with("unit")) continue;
        const bool is_number =
            cell.find_first_of("0123456789") < (cell.find_first_of("+-.") == 0 ? 2U : 1U);
        const bool has_sign = cell.find_first_of("/[(%") != std::string::npos ||
                              cell.find("\u00b0") != std::string::npos || cell.starts_with("deg");
        if (is_number || columns[i].name.ends_with("name") || (!has_sign && cell.size() > 5))
            return false;
        has_unit = has_unit || has_sign;
    }
    return has_unit || std::ranges::count(cells, "-") > 1;
}

}  // namespace

CsvTable::CsvTable(std::string text, const std::function<bool(const std::string&)>& is_known,
                   const std::string& expected)
    : m_text(std::move(text)) {
    const Place after_header = find_header(is_known);
    if (m_columns.empty()) throw InputError{"", "", "has no header row; " + expected};
    std::set<std::string> names;
    for (const CsvColumn& column : m_columns)
        if (!column.name.empty() && !names.insert(column.name).second)
            throw InputError{abridged(column.title), "",
                             "is a duplicate column; each may appear only once"};
    list_rows(after_header);
    if (m_rows.empty()) throw InputError{"", "", "has a header but no rows"};
}

CsvRow CsvTable::read_record(Place& place, char separator) const {
    CsvRow record{place.line, {""}, {}};
    bool quoted = false;
    bool cell_is_blank = true;
    const Place start = place;
    while (place.offset < m_text.size()) {
        const char letter = m_text[place.offset++];
        if (letter == '\n') ++place.line;
        if (letter == '"' && quoted && place.offset < m_text.size() &&
            m_text[place.offset] == '"') {
            record.cells.back() += m_text[place.offset++];
        } else if (letter == '"' && (quoted || cell_is_blank)) {
            quoted = !quoted;
            cell_is_blank = false;
        } else if (quoted || (letter != separator && letter != '\n')) {
            record.cells.back() += letter;
            cell_is_blank = cell_is_blank && letter == ' ';
        } else if (letter == '\n') {
            break;
        } else if (record.cells.size() < most_csv_columns) {
            record.cells.emplace_back();
            cell_is_blank = true;
        } else {
            record.fault = text("has more than the limit of ", most_csv_columns, " columns");
        }
        constexpr std::size_t most_lines_in_a_cell = 20;
        if (place.line > start.line + most_lines_in_a_cell) break;
    }
    if (quoted) {
        // Only this line is lost, not all that the open quote would swallow.
        place = {std::min(m_text.find('\n', start.offset), m_text.size() - 1) + 1, start.line + 1};
        return {start.line, {"\""}, "has a quote that is never closed"};
    }
    for (std::string& cell : record.cells) cell = trim(cell);
    return record;
}

CsvTable::Place CsvTable::find_header(const std::function<bool(const std::string&)>& is_known) {
    std::ptrdiff_t most_known = 0;
    Place after_header;
    for (const char separator : {',', ';', '\t', '|'}) {
        Place place;
        for (int row = 0; row < most_title_rows && place.offset < m_text.size(); ++row) {
            std::vector<CsvColumn> columns;
            for (const std::string& cell : read_record(place, separator).cells)
                columns.push_back(column_titled(cell));
            const auto known = std::ranges::count_if(columns, is_known, &CsvColumn::name);
            if (known <= most_known) continue;
            most_known = known;
            m_separator = separator;
            m_columns = std::move(columns);
            after_header = place;
        }
    }
    return after_header;
}

void CsvTable::list_rows(Place place) {
    std::set<DecimalMark> marks;
    bool may_hold_units = true;
    while (place.offset < m_text.size()) {
        const Place start = place;
        const std::vector<std::string> cells = read_record(place, m_separator).cells;
        const bool is_comment = (cells[0].starts_with('#') || cells[0].starts_with("```")) &&
                                is_blank({cells.begin() + 1, cells.end()});
        const bool repeats_header = std::ranges::equal(cells, m_columns, {}, {}, &CsvColumn::title);
        if (is_blank(cells) || is_comment || repeats_header) continue;
        if (std::exchange(may_hold_units, false) && holds_units(cells, m_columns)) {
            for (std::size_t i = 0; i < std::min(cells.size(), m_columns.size()); ++i)
                if (m_columns[i].unit.empty()) m_columns[i].unit = without_brackets(cells[i]);
            continue;
        }
        if (m_rows.size() == most_csv_rows)
            throw InputError{"", "", text("has more than the limit of ", most_csv_rows, " rows")};
        m_rows.push_back(start);
        for (std::size_t i = 0; i < std::min(cells.size(), m_columns.size()); ++i)
            if (const auto mark = mark_shown_by(cells[i]);
                mark && !m_columns[i].name.ends_with("name") && m_columns[i].name != "notes")
                marks.insert(*mark);
    }
    // Semicolons come from places that write decimal commas, where "1.500" is fifteen hundred.
    m_mark = marks.size() == 1                     ? *marks.begin()
             : marks.empty() && m_separator != ';' ? DecimalMark::point
                                                   : DecimalMark::unknown;
}

CsvRow CsvTable::row(std::size_t index) const {
    Place place = m_rows[index];
    CsvRow record = read_record(place, m_separator);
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
        const auto number = leading_number(cell, m_mark);
        if (!number) return cell;
        return trim(fmt::format("{} {}", number->value,
                                number->rest.empty() ? m_columns[column].unit : number->rest));
    } catch (const InputError& error) {
        throw InputError{m_columns[column].name, '"' + abridged(cell) + '"', error.rule()};
    }
}

}  // namespace hxopt::io
