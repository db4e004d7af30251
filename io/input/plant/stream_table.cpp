#include "io/input/plant/stream_table.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "io/input/case/network_keys.hpp"
#include "io/input/fields/node.hpp"
#include "io/input/formats/table_columns.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

const Key& stream_row_keys() {
    const auto like = [](const char* name, const char* of_a_stream) {
        const Key& key = network_keys().at_path("streams").children.front().at_path(of_a_stream);
        return number_key(name, key.dimension, key.valid);
    };
    static const Key keys = section_key(
        "", {text_key("name"), like("supply", "inlet_temperature"),
             like("target", "target_temperature"), like("cp", "capacity_rate"),
             number_key("load", Dimension::power, {-1e12, 1e12}), like("mass_flow", "mass_flow"),
             like("specific_heat", "fluid.specific_heat"), like("film", "film_coefficient")});
    return keys;
}

Json stream_from_row(Json cells, std::size_t number, bool& lacks_units) {
    for (const std::string_view key : {"supply", "target", "cp", "load"}) {
        const std::string name{key};
        if (!cells.contains(name) || !Node{cells, stream_row_keys()}[name].is_bare()) continue;
        lacks_units = true;
        if (key == "supply" || key == "target")
            cells[name] = cells[name].get<std::string>() + " degC";
    }
    const Node row{cells, stream_row_keys()};
    if (row["name"] && std::ranges::count(std::array{"total", "totals", "grand_total", "sum"},
                                          canonical(replace_all(row["name"].text(), ":", ""))) > 0)
        row["name"].refuse("looks like a row of totals, which is no stream; remove or rename it");
    const double change = std::abs(row["supply"].number() - row["target"].number());
    if (change == 0.0)
        row["target"].refuse(
            "must differ from the supply; give a stream that changes phase a range of 1 K");
    if (!row["load"] && !row["mass_flow"]) row["cp"].require();
    // A "cp" that has a unit of specific heat is a specific heat, to be multiplied by the flow.
    const auto heat = row["cp"].number_in(Dimension::specific_heat,
                                          stream_row_keys().at_path("specific_heat").valid);
    const double rate = row["cp"] && !heat     ? row["cp"].number()
                        : row["load"] && !heat ? std::abs(row["load"].number()) / change
                                               : row["mass_flow"].number() *
                                                     (heat ? *heat : row["specific_heat"].number());
    Json stream{{"name", row["name"] ? row["name"].text() : text("stream ", number)},
                {"capacity_rate", rate},
                {"inlet_temperature", cells["supply"]},
                {"target_temperature", cells["target"]}};
    if (row["film"]) stream["film_coefficient"] = row["film"].number();
    return stream;
}

}  // namespace

Json network_from_table(const std::string& table_text, const std::string& table_name,
                        Notices& notices) {
    const TitledTable table{
        table_text,
        {{"name", "name stream streamname id tag no"},
         {"supply", "supply tsupply ts tin supplytemperature supplytemp inlettemperature inlet"},
         {"target", "target ttarget tt tout targettemperature targettemp outlettemperature outlet"},
         {"cp", "cp mcp fcp capacityrate heatcapacityrate heatcapacityflow heatcapacityflowrate"},
         {"load", "duty heatload load q dh"},
         {"mass_flow", "massflow flow flowrate m"},
         {"specific_heat", "specificheat heatcapacity"},
         {"film", "h htc filmcoefficient"}},
        "title the columns CP [kW/K], supply [degC] and target [degC]; or give a JSON network "
        "file"};
    notices.append(table.table().notices(table_name));
    notices.append(table.unread_columns(table_name));
    for (const char* key : {"supply", "target"}) table.require(key);
    if (!table.has("load") && !table.has("specific_heat")) table.require("cp");
    Json streams = Json::array();
    bool lacks_units = false;
    for (std::size_t index = 0; index < table.table().size(); ++index)
        streams.push_back(naming_line(table.table().row(index).line, [&] {
            return stream_from_row(table.row(index), index + 1, lacks_units);
        }));
    if (lacks_units)
        notices.add(
            "units_assumed", "", table_name,
            ": numbers with no unit are read as degC, W/K and W. If CP is in kW/K, every heat is a "
            "thousand times what is shown; put the units in the titles, as in \"CP [kW/K]\".");
    return {{"streams", streams}};
}

InputFile load_network(const std::string& path, const FileAccess& open, const std::string& basis) {
    Text read = read_text(open, path, Content::table);
    const std::string start = trim(read.contents).substr(0, 1);
    if (!start.empty() && start != "{" && start != "/" && !lower(path).ends_with(".json"))
        read.contents = to_text(
            naming_file(path,
                        [&] { return network_from_table(read.contents, path, read.notices); }),
            -1);
    require_size(read.contents, max_json_bytes, path);
    InputFile file = parse_input(read.contents, path, open, basis);
    file.notices.append(read.notices);
    return file;
}

}  // namespace hxopt::io
