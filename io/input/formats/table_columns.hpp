#pragma once

#include <map>
#include <string>
#include <vector>

#include "io/input/formats/csv.hpp"
#include "io/json.hpp"

namespace hxopt::io {

/// Each entry pairs a key with the column titles that mean it, separated by spaces.
using ColumnTitles = std::vector<std::pair<std::string, std::string>>;

/// A TitledTable is a table in which each column may have any of several titles. Columns with other
/// titles are not read.
class TitledTable {
public:
    /// Throws InputError if two columns mean the same key. `expected` tells the user how to title
    /// the columns if one is missing.
    TitledTable(const std::string& text, const ColumnTitles& titles, std::string expected);

    [[nodiscard]] const CsvTable& table() const { return m_table; }
    [[nodiscard]] bool has(const std::string& key) const { return m_columns.contains(key); }
    [[nodiscard]] const std::string& title_of(const std::string& key) const {
        return m_table.columns()[m_columns.at(key)].title;
    }
    [[nodiscard]] const std::string& unit_of(const std::string& key) const {
        return m_table.columns()[m_columns.at(key)].unit;
    }

    /// Throws InputError if the table has more than this many rows.
    void require_at_most(std::size_t rows) const;

    /// Returns a notice that names the columns that match no key, since one may be mistitled.
    [[nodiscard]] Notices unread_columns(const std::string& table_name) const;

    /// Throws InputError, with the titles that were seen, if there is no such column.
    void require(const std::string& key) const;

    /// Returns the row's non-empty cells by key, each with its unit. Throws InputError with the
    /// line.
    [[nodiscard]] Json row(std::size_t index) const;

private:
    std::string m_expected;
    CsvTable m_table;
    std::map<std::string, std::size_t> m_columns;
};

}  // namespace hxopt::io
