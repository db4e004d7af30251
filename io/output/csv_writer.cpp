#include "io/output/csv_writer.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

using Cells = std::vector<std::pair<std::string, Json>>;

std::string text_cell(std::string words) {
    const std::size_t first = words.find_first_not_of(' ');
    if (first != std::string::npos &&
        std::string_view{"=+-@\t\r\n"}.find(words[first]) != std::string_view::npos)
        words.insert(0, "'");
    if (words.find_first_of(",;\"\n\r\t") == std::string::npos) return words;
    return '"' + replace_all(std::move(words), "\"", "\"\"") + '"';
}

void flatten(const Json& value, const std::string& column, Cells& cells) {
    if (value.is_object()) {
        for (const auto& item : value.items())
            flatten(item.value(), column.empty() ? item.key() : column + "." + item.key(), cells);
    } else if (value.is_array()) {
        std::vector<std::string> items;
        for (const Json& item : value)
            items.push_back(item.is_string() ? item.get<std::string>() : item.dump());
        cells.emplace_back(column, join(items, " | "));
    } else {
        cells.emplace_back(column, value);
    }
}

}  // namespace

Json cells_of_row(const std::vector<std::string>& columns, const Json& row) {
    Cells given;
    flatten(row, {}, given);
    std::unordered_map<std::string, Json> by_column{given.begin(), given.end()};
    Json cells = Json::array();
    for (const std::string& column : columns) cells.push_back(by_column[column]);
    return cells;
}

void visit_rows(const Json& rows, const RowVisitor& visit) {
    std::vector<std::string> columns;
    std::unordered_set<std::string> seen;
    for (const Json& row : rows) {
        Cells cells;
        flatten(row, {}, cells);
        for (const auto& cell : cells)
            if (seen.insert(cell.first).second) columns.push_back(cell.first);
    }
    visit(columns);
    for (const Json& row : rows) visit(cells_of_row(columns, row));
}

std::string csv_line(const Json& cells) {
    std::string line;
    for (const Json& cell : cells)
        line += (cell.is_string() ? text_cell(cell.get<std::string>())
                 : cell.is_null() ? ""
                                  : cell.dump()) +
                ',';
    if (!line.empty()) line.pop_back();
    return line + '\n';
}

}  // namespace hxopt::io
