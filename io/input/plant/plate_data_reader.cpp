#include "io/input/plant/plate_data_reader.hpp"

#include <map>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "io/input/fields/node.hpp"
#include "io/input/formats/csv.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

constexpr std::size_t max_measurements = 20'000;

/// Returns the standard name for a column's title or a `quantity` cell, or "" if it is not known.
std::string meaning_of(const std::string& title) {
    static const std::map<std::string, std::string> meanings{{"chevron_angle", "angle"},
                                                             {"chevron_angle_deg", "angle"},
                                                             {"angle", "angle"},
                                                             {"angle_deg", "angle"},
                                                             {"beta", "angle"},
                                                             {"reynolds", "reynolds"},
                                                             {"reynolds_number", "reynolds"},
                                                             {"re", "reynolds"},
                                                             {"f", "f"},
                                                             {"darcy", "f"},
                                                             {"darcy_f", "f"},
                                                             {"darcy_friction", "f"},
                                                             {"friction", "f"},
                                                             {"friction_factor", "f"},
                                                             {"fanning", "fanning"},
                                                             {"fanning_f", "fanning"},
                                                             {"fanning_friction", "fanning"},
                                                             {"j", "j"},
                                                             {"colburn", "j"},
                                                             {"colburn_j", "j"},
                                                             {"quantity", "quantity"},
                                                             {"value", "value"},
                                                             {"status", "status"}};
    const auto found = meanings.find(title);
    return found == meanings.end() ? "" : found->second;
}

const Key& measurement_keys() {
    static const Key keys = section_key("", {number_key("angle", Dimension::angle, {5.0, 85.0},
                                                        "it is in degrees from the flow direction"),
                                             number_key("reynolds", Dimension::none, {1e-3, 1e7}),
                                             number_key("f", Dimension::none, {1e-4, 1e6}),
                                             number_key("fanning", Dimension::none, {1e-5, 1e6}),
                                             number_key("j", Dimension::none, {1e-5, 100.0})});
    return keys;
}

void read_measurement(const CsvTable& table, const CsvRow& row,
                      const std::map<std::string, std::size_t>& columns, PlateData& data,
                      std::vector<std::size_t>& left_out) {
    if (!row.fault.empty()) throw InputError{"", "", row.fault};
    const auto word = [&](const char* meaning) {
        return columns.contains(meaning) ? canonical(row.cells[columns.at(meaning)]) : "";
    };
    if (!word("status").empty() && word("status") != "ok") {
        left_out.push_back(row.line);
        return;
    }
    Json values = Json::object();
    for (const auto& [meaning, column] : columns) {
        const std::string key = meaning == "value" ? meaning_of(word("quantity")) : meaning;
        if (meaning == "value" && key != "f" && key != "fanning" && key != "j")
            throw InputError{"quantity", abridged(word("quantity")),
                             "must be darcy_friction, fanning_friction or colburn_j"};
        if (measurement_keys().find(key) != nullptr && !row.cells[column].empty())
            values[key] = replace_all(lower(table.quantity(row, column)), " darcy", "");
    }
    const Node node{values, measurement_keys()};
    const auto add = [&](std::vector<plate::Measurement>& list, const char* key, double factor) {
        if (node[key])
            list.push_back(
                {node["angle"].number(), node["reynolds"].number(), factor * node[key].number()});
    };
    if (!node["f"] && !node["fanning"] && !node["j"])
        throw InputError{"", "", "has no measured f or j"};
    add(data.friction, "f", 1.0);
    add(data.friction, "fanning", 4.0);
    add(data.colburn, "j", 1.0);
}

}  // namespace

PlateData read_plate_data(const std::string& table_text, const std::string& table_name) {
    const std::string expected = "title the columns chevron_angle, reynolds, and f (Darcy) or j";
    const CsvTable table{table_text,
                         {[](const std::string& title) { return !meaning_of(title).empty(); },
                          [](const std::string& title) {
                              return title == "quantity" || title == "status" || title == "notes" ||
                                     title.ends_with("name");
                          },
                          expected}};
    std::map<std::string, std::size_t> columns;
    for (std::size_t column = 0; column < table.columns().size(); ++column) {
        const CsvColumn& title = table.columns()[column];
        const bool says_fanning = canonical(title.unit) == "fanning";
        if (says_fanning)
            throw InputError{title.title, "", "title a column of Fanning factors fanning_friction"};
        if (const std::string meaning = meaning_of(title.name);
            !meaning.empty() && !columns.emplace(meaning, column).second)
            throw InputError{title.title, "", "repeats another column's quantity"};
    }
    for (const char* needed : {"angle", "reynolds"})
        if (!columns.contains(needed)) throw InputError{needed, "", "has no column; " + expected};
    if (table.size() > max_measurements)
        throw InputError{"", "", text("has more than the limit of ", max_measurements, " rows")};
    PlateData data{{}, {}, table.notices(table_name)};
    std::vector<std::size_t> left_out;
    for (std::size_t index = 0; index < table.size(); ++index) {
        const CsvRow row = table.row(index);
        naming_line(row.line, [&] { read_measurement(table, row, columns, data, left_out); });
    }
    if (data.friction.empty() && data.colburn.empty())
        throw InputError{"status", "", "no row is \"ok\""};
    if (!left_out.empty())
        data.notices.add("rows_left_out", "status",
                         "Rows left out, as their status is not \"ok\": ", left_out.size(), " (",
                         lines_text(left_out), ").");
    return data;
}

}  // namespace hxopt::io
