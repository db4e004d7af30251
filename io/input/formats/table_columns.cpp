#include "io/input/formats/table_columns.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

/// Returns the key that a canonical title means, or "" if there is none. Points, commas and word
/// breaks are ignored, so "Therm. Cond." matches "thermcond".
std::string key_among(const ColumnTitles& titles, std::string title) {
    std::erase_if(title,
                  [](char letter) { return letter == '.' || letter == '_' || letter == ','; });
    if (title.empty()) return {};
    for (const auto& [key, names] : titles)
        if (names.find(title) != std::string::npos &&
            std::ranges::count(split(names, ' '), title) > 0)
            return key;
    return {};
}

}  // namespace

TitledTable::TitledTable(const std::string& text, const ColumnTitles& titles, std::string expected)
    : m_expected(std::move(expected)),
      m_table{text,
              {[titles](const std::string& title) { return !key_among(titles, title).empty(); },
               [titles](const std::string& title) {
                   return title.ends_with("name") || title == "notes" || title == "phase" ||
                          key_among(titles, title) == "name";
               },
               m_expected}} {
    for (std::size_t column = 0; column < m_table.columns().size(); ++column)
        if (const std::string key = key_among(titles, m_table.columns()[column].name);
            !key.empty() && !m_columns.emplace(key, column).second)
            throw InputError{key, "", "is given by two columns"};
}

void TitledTable::require_at_most(std::size_t rows) const {
    if (m_table.size() > rows) throw InputError{"", "", text("may have at most ", rows, " rows")};
}

Notices TitledTable::unread_columns(const std::string& table_name) const {
    std::vector<std::string> titles;
    for (std::size_t column = 0; column < m_table.columns().size(); ++column) {
        const CsvColumn& titled = m_table.columns()[column];
        if (!titled.name.empty() && !titled.name.starts_with("note") &&
            std::ranges::none_of(m_columns,
                                 [&](const auto& read) { return read.second == column; }))
            titles.push_back(titled.title);
    }
    Notices out;
    if (!titles.empty())
        out.add("columns_not_used", "", table_name,
                ": these columns are not read: ", abridged(join(titles), 400), ".");
    return out;
}

void TitledTable::require(const std::string& key) const {
    if (has(key)) return;
    std::vector<std::string> seen;
    for (const CsvColumn& column : m_table.columns())
        seen.push_back('"' + abridged(column.title) + '"');
    throw InputError{key, "",
                     "has no column among " + abridged(join(seen), 600) + "; " + m_expected};
}

Json TitledTable::row(std::size_t index) const {
    const CsvRow record = m_table.row(index);
    return naming_line(record.line, [&] {
        if (!record.fault.empty()) throw InputError{"", "", record.fault};
        Json cells = Json::object();
        for (const auto& [key, column] : m_columns)
            if (!record.cells[column].empty())
                cells[key] =
                    key == "name" ? record.cells[column] : m_table.quantity(record, column);
        return cells;
    });
}

}  // namespace hxopt::io
