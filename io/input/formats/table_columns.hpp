#pragma once

#include <map>
#include <string>
#include <vector>

#include "io/input/formats/csv.hpp"
#include "io/json.hpp"

namespace hxopt::io {

/// For each key, the titles that mean it, with spaces between them.
using ColumnTitles = std::vector<std::pair<std::string, std::string>>;

/// A table whose columns go by many names. Other columns are not read.
class TitledTable {
public:
    /// Throws InputError if two columns mean one key. `expected` says what to write instead.
    TitledTable(const std::string& text, const ColumnTitles& titles, std::string expected);

    [[nodiscard]] const CsvTable& table() const { return m_table; }
    [[nodiscard]] bool has(const std::string& key) const { return m_columns.contains(key); }
    [[nodiscard]] const std::string& title_of(const std::string& key) const {
        return m_table.columns()[m_columns.at(key)].title;
    }
    [[nodiscard]] const std::string& unit_of(const std::string& key) const {
        return m_table.columns()[m_columns.at(key)].unit;
    }

    /// Throws InputError if it has more rows.
    void require_at_most(std::size_t rows) const;

    /// Names the columns that mean no key, for a table in which one may be a slip.
    [[nodiscard]] Notices unread_columns(const std::string& table_name) const;

    /// Throws InputError, with the titles that were seen, if there is no such column.
    void require(const std::string& key) const;

    /// Its cells that are not empty, by key, each with its unit. Throws InputError with the line.
    [[nodiscard]] Json row(std::size_t index) const;

private:
    std::string m_expected;
    CsvTable m_table;
    std::map<std::string, std::size_t> m_columns;
};

}  // namespace hxopt::io
