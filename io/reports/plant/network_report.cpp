#include "io/reports/plant/network_report.hpp"

#include <cmath>

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "io/drawings/grid_diagram.hpp"
#include "io/output/entries_json.hpp"
#include "io/reports/parts/limit_views.hpp"

namespace hxopt::io {
namespace {

using namespace network;

/// The table of utility paths stops at this many rows. The JSON result lists them all.
constexpr std::size_t max_rows_shown = 60;

const std::string& stream_name(const Network& network, std::size_t stream) {
    return network.streams[stream].stream.name;
}

std::vector<std::string> exchanger_names(const Network& network, const UtilityPath& path) {
    std::vector<std::string> names;
    names.reserve(path.exchangers.size());
    for (const std::size_t exchanger : path.exchangers)
        names.push_back(network.exchangers[exchanger].name);
    return names;
}

Json exchangers_json(const Network& network, const Simulation& simulation) {
    Json list = Json::array();
    for (std::size_t i = 0; i < network.exchangers.size(); ++i) {
        const ExchangerState& state = simulation.exchangers[i];
        Json& entry = list.emplace_back(Json{{"name", network.exchangers[i].name},
                                             {"duty", state.duty},
                                             {"area", state.capability.area},
                                             {"u", state.capability.u},
                                             {"effectiveness", state.capability.effectiveness},
                                             {"approach", state.approach()}});
        if (state.rating) entry["feasible"] = state.rating->feasible();
        for (const Side side : both_sides) {
            const Passage& passage = simulation.sheet.matches()[i].sides[side];
            entry[name_of(side)] = {{"name", stream_name(network, passage.stream)},
                                    {"mass_flow", passage.mass_flow},
                                    {"inlet_temperature_degC", state.inlet[side]},
                                    {"outlet_temperature_degC", state.outlet[side]}};
            if (!network.streams[passage.stream].has_properties)
                entry[name_of(side)].erase("mass_flow");
        }
    }
    return list;
}

Table utilities_table(const Network& network, const Simulation& simulation,
                      const Display& display) {
    constexpr auto degrees = Dimension::temperature;
    Table table{"Streams",
                "lr",
                {"", display.heading("Inlet", degrees), display.heading("Before utility", degrees),
                 display.heading("Target", degrees), display.heading("Heating", Dimension::power),
                 display.heading("Cooling", Dimension::power)}};
    for (std::size_t stream = 0; stream < network.streams.size(); ++stream) {
        const Line& line = simulation.sheet.lines()[stream];
        const Utilities load = Flowsheet::utilities_of(line, simulation.temperatures);
        table.rows.push_back({stream_name(network, stream), display.number(line.inlet, degrees),
                              display.number(simulation.temperatures[line.outlet_node], degrees),
                              display.number(line.target, degrees),
                              display.number(load.heating, Dimension::power),
                              display.number(load.cooling, Dimension::power)});
    }
    return table;
}

Table targets_table(const Simulation& simulation, const Display& display) {
    Table table{
        "Pinch targets",
        "r",
        {display.heading("Approach", Dimension::temperature_difference),
         display.heading("Heating", Dimension::power), display.heading("Cooling", Dimension::power),
         display.heading("Hot pinch", Dimension::temperature)},
        {},
        true};
    for (const PinchTarget& target : simulation.targets)
        table.rows.push_back({display.number(target.approach, Dimension::temperature_difference),
                              display.number(target.utilities.heating, Dimension::power),
                              display.number(target.utilities.cooling, Dimension::power),
                              display.number(target.hot_pinch, Dimension::temperature)});
    return table;
}

Chart composite_chart(const CompositeCurves& composites, const Display& display) {
    Chart chart{"Composite curves, " +
                    display.with_unit(composites.approach, Dimension::temperature_difference) +
                    " apart",
                {display.heading("Heat", Dimension::power)},
                {display.heading("Temperature", Dimension::temperature)}};
    for (const Side side : both_sides) {
        Series& series = chart.series.emplace_back(
            Series{name_of(side), Series::Style::line, side == Side::hot ? 1U : 0U});
        for (const auto& [heat, temperature] : composites.curves[side])
            series.points.push_back({display.convert(heat, Dimension::power),
                                     display.convert(temperature, Dimension::temperature)});
    }
    return chart;
}

Table paths_table(const Network& network, const Simulation& simulation) {
    const auto& paths = simulation.paths.paths;
    Table table{paths.size() > max_rows_shown
                    ? text("The shortest of ", paths.size(), " utility paths")
                    : "Utility paths",
                "l",
                {"Heater on", "Through", "Cooler on"},
                {},
                true};
    for (std::size_t i = 0; i < std::min(paths.size(), max_rows_shown); ++i)
        table.rows.push_back({stream_name(network, paths[i].heated_stream),
                              join(exchanger_names(network, paths[i])),
                              stream_name(network, paths[i].cooled_stream)});
    return table;
}

Block sensitivity_block(const Network& network, const Simulation& simulation) {
    constexpr std::size_t widest = 12;
    if (network.streams.size() > widest)
        return Paragraph{
            "How each inlet reaches each outlet is in the JSON result, under sensitivities."};
    Table table{
        "Change before each stream's utility, for one degree more at an inlet", "lr", {"Inlet"}};
    for (std::size_t inlet = 0; inlet < network.streams.size(); ++inlet) {
        table.header.push_back(stream_name(network, inlet));
        std::vector<std::string>& row = table.rows.emplace_back(1, stream_name(network, inlet));
        for (const double change : simulation.sensitivities[inlet])
            row.push_back(format_number(std::round(change * 1e3) / 1e3));
    }
    return table;
}

}  // namespace

Table exchangers_table(const Network& network, const Simulation& simulation,
                       const Display& display) {
    constexpr auto degrees = Dimension::temperature;
    Table table{"Exchangers",
                "lllr",
                {"", "Hot", "Cold", display.heading("Area", Dimension::area),
                 display.heading("Duty", Dimension::power), display.heading("Hot in", degrees),
                 display.heading("Hot out", degrees), display.heading("Cold in", degrees),
                 display.heading("Cold out", degrees),
                 display.heading("Approach", Dimension::temperature_difference)}};
    for (std::size_t i = 0; i < network.exchangers.size(); ++i) {
        const ExchangerState& state = simulation.exchangers[i];
        const auto& [hot, cold] = simulation.sheet.matches()[i].sides;
        table.rows.push_back(
            {network.exchangers[i].name, stream_name(network, hot.stream),
             stream_name(network, cold.stream),
             display.number(state.capability.area, Dimension::area),
             display.number(state.duty, Dimension::power), display.number(state.inlet.hot, degrees),
             display.number(state.outlet.hot, degrees), display.number(state.inlet.cold, degrees),
             display.number(state.outlet.cold, degrees),
             display.number(state.approach(), Dimension::temperature_difference)});
    }
    return table;
}

Notices simulation_notices(const Network& network, const Simulation& simulation) {
    Notices out = simulation.notices;
    for (std::size_t i = 0; i < network.exchangers.size(); ++i) {
        const auto& rating = simulation.exchangers[i].rating;
        if (!rating) continue;
        Notices own = breach_notices(rating->constraints);
        own.append(rating->notices);
        for (Notice& notice : own) {
            for (const Side side : both_sides)
                if (notice.field.starts_with(name_of(side) + "."))
                    notice.field.replace(
                        0, name_of(side).size(),
                        text("streams[", simulation.sheet.matches()[i].sides[side].stream, "]"));
            if (notice.field.empty()) notice.field = "design";
            if (notice.field.starts_with("design"))
                notice.field.insert(0, text("exchangers[", i, "]."));
            out.push_back(notice.about(network.exchangers[i].name));
        }
    }
    return out;
}

Json simulation_json(const Network& network, const Simulation& simulation) {
    const auto& [heating, cooling] = simulation.utilities;
    Json streams = Json::array();
    Json sensitivities = Json::array();
    for (std::size_t stream = 0; stream < network.streams.size(); ++stream) {
        const Line& line = simulation.sheet.lines()[stream];
        const Utilities load = Flowsheet::utilities_of(line, simulation.temperatures);
        streams.push_back({{"name", stream_name(network, stream)},
                           {"inlet_temperature_degC", line.inlet},
                           {"outlet_temperature_degC", simulation.temperatures[line.outlet_node]},
                           {"target_temperature_degC", line.target},
                           {"heating", load.heating},
                           {"cooling", load.cooling}});
        sensitivities.push_back({{"inlet", stream_name(network, stream)},
                                 {"outlets", simulation.sensitivities[stream]}});
    }
    Json targets = Json::array();
    for (const PinchTarget& target : simulation.targets)
        set_if(targets.emplace_back(Json{{"approach", target.approach},
                                         {"heating", target.utilities.heating},
                                         {"cooling", target.utilities.cooling}}),
               "hot_pinch_degC", target.hot_pinch);
    Json paths = Json::array();
    for (const UtilityPath& path : simulation.paths.paths)
        paths.push_back({{"heater", stream_name(network, path.heated_stream)},
                         {"exchangers", exchanger_names(network, path)},
                         {"cooler", stream_name(network, path.cooled_stream)}});
    Json json{{"heating", heating},
              {"cooling", cooling},
              {"utility_cost", network.utility_cost(heating, cooling)}};
    json["exchangers"] = exchangers_json(network, simulation);
    json["streams"] = std::move(streams);
    json["pinch_targets"] = std::move(targets);
    Json& composites = json["composite_curves"] = {{"approach", simulation.composites.approach}};
    for (const Side side : both_sides) {
        composites[name_of(side)] = Json::array();
        for (const auto& [heat, temperature] : simulation.composites.curves[side])
            composites[name_of(side)].push_back(
                {{"heat", heat}, {"temperature_degC", temperature}});
    }
    json["utility_paths"] = std::move(paths);
    json["sensitivities"] = std::move(sensitivities);
    set_notices(json, simulation_notices(network, simulation));
    return json;
}

Report network_report(const Network& network, const Json& document, const Simulation& simulation,
                      const Display& display) {
    Report report{{network.shared.name, text("Network of ", network.streams.size(), " streams and ",
                                             network.exchangers.size(), " exchangers")}};
    report.notices = simulation_notices(network, simulation);
    Document& page = report.document;
    page.add(Paragraph{
        text(network.exchangers.empty() ? "With no recovery: heating " : "Heating ",
             display.with_unit(simulation.utilities.heating, Dimension::power), ", cooling ",
             display.with_unit(simulation.utilities.cooling, Dimension::power), "."),
        true});
    if (!network.exchangers.empty()) {
        page.add_to_html(grid_diagram("Grid diagram", network, simulation, display));
        page.add(exchangers_table(network, simulation, display));
    }
    page.add(utilities_table(network, simulation, display));
    page.add(targets_table(simulation, display));
    page.add_to_html(composite_chart(simulation.composites, display));
    if (!network.exchangers.empty()) {
        page.add(paths_table(network, simulation));
        page.add(sensitivity_block(network, simulation));
    }
    Json result{{"name", network.shared.name}};
    result.update(simulation_json(network, simulation));
    result["basis"] = network.shared.basis;
    result["case"] = document;
    Json rows = result[network.exchangers.empty() ? "pinch_targets" : "exchangers"];
    report.set_data(std::move(result), std::move(rows));
    return report;
}

}  // namespace hxopt::io
