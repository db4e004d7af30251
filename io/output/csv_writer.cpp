#include "io/output/csv_writer.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include <nlohmann/json.hpp>

#include "core/text.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

using Cells = std::vector<std::pair<std::string, std::string>>;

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
        cells.emplace_back(column, text_cell(join(items, " | ")));
    } else {
        cells.emplace_back(column, value.is_string() ? text_cell(value.get<std::string>())
                                   : value.is_null() ? ""
                                                     : value.dump());
    }
}

std::string csv_line(const std::vector<std::string>& cells) {
    std::string line;
    for (const std::string& cell : cells) line += cell + ',';
    if (!line.empty()) line.pop_back();
    return line + '\n';
}

}  // namespace

std::string csv_header(const std::vector<std::string>& columns) {
    std::vector<std::string> cells(columns.size());
    std::ranges::transform(columns, cells.begin(), text_cell);
    return csv_line(cells);
}

std::string csv_row(const std::vector<std::string>& columns, const Json& row) {
    Cells given;
    flatten(row, {}, given);
    std::unordered_map<std::string, std::string> by_column{given.begin(), given.end()};
    std::vector<std::string> cells(columns.size());
    std::ranges::transform(columns, cells.begin(),
                           [&](const std::string& column) { return by_column[column]; });
    return csv_line(cells);
}

std::string to_csv(const Json& rows) {
    std::vector<std::string> columns;
    std::unordered_set<std::string> seen;
    for (const Json& row : rows) {
        Cells cells;
        flatten(row, {}, cells);
        for (const auto& cell : cells)
            if (seen.insert(cell.first).second) columns.push_back(cell.first);
    }
    std::string csv = csv_header(columns);
    for (const Json& row : rows) csv += csv_row(columns, row);
    return csv;
}

}  // namespace hxopt::io
