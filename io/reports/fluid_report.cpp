#include "io/reports/fluid_report.hpp"

#include <algorithm>
#include <cmath>

#include <nlohmann/json.hpp>

#include "core/fluids/named_fluids.hpp"
#include "core/rating/stream_notices.hpp"
#include "io/output/entries_json.hpp"
#include "io/output/plot_scale.hpp"

namespace hxopt::io {
namespace {

std::vector<double> round_temperatures(Range range) {
    range.max = std::min(range.max, range.min + 1000);
    const double step = round_step((range.max - range.min) / 14);
    std::vector<double> temperatures;
    for (int steps = static_cast<int>(std::ceil(range.min / step)); steps * step <= range.max;
         ++steps)
        temperatures.push_back(steps * step);
    return temperatures;
}

std::vector<Entry> state_entries(const Fluid& fluid, double celsius) {
    using enum Dimension;
    const Properties at = fluid.at(celsius);
    std::vector<Entry> entries{{"temperature_degC", "Temperature", celsius, temperature},
                               {"density", "Density", at.density, density},
                               {"specific_heat", "Specific heat", at.specific_heat, specific_heat},
                               {"viscosity", "Viscosity", at.viscosity, viscosity},
                               {"conductivity", "Conductivity", at.conductivity, conductivity}};
    // A solution's vapour pressure is not shown: it borrows water's only to find its boiling point.
    if (fluid.substance == nullptr || !fluid.molar_mass || fluid.phase == Phase::gas)
        return entries;
    entries.push_back({"vapour_pressure", "Vapour pressure",
                       fluid.substance->vapour_pressure(celsius), pressure_difference});
    if (!fluid.substance->facts().gas.is_empty())
        entries.push_back(
            {"latent_heat", "Latent heat", fluid.substance->latent_heat(celsius), specific_energy});
    return entries;
}

std::vector<Entry> constant_entries(const Stream& stream) {
    using enum Dimension;
    const Fluid& fluid = stream.fluid;
    std::vector<Entry> entries{
        {"coldest_degC", "In this phase from", fluid.temperatures.min, temperature}};
    if (std::isfinite(fluid.temperatures.max))
        entries.push_back({"hottest_degC", "to", fluid.temperatures.max, temperature});
    if (!fluid.molar_mass) return entries;
    entries.push_back({"molar_mass", "Molar mass", *fluid.molar_mass, molar_mass});
    if (const auto boiling = fluid.substance == nullptr
                                 ? std::nullopt
                                 : fluid.substance->boiling_point(stream.pressure.value()))
        entries.push_back({"boiling_point_degC", "Boiling point", *boiling, temperature});
    return entries;
}

}  // namespace

Report fluid_list_report() {
    Report report{
        {"Built-in fluids", "`hxopt fluid NAME` shows one, with where its properties come from."}};
    Table table{"", "l", {"Name", "As", "Also called"}};
    Json rows = Json::array();
    for (const NamedFluid& fluid : named_fluids()) {
        const std::vector<std::string> synonyms{fluid.names.begin() + 1, fluid.names.end()};
        table.rows.push_back({fluid.names.front(), fluid.kind, join(synonyms)});
        rows.push_back(
            {{"name", fluid.names.front()}, {"kind", fluid.kind}, {"synonyms", synonyms}});
    }
    report.document.add(table);
    report.set_data({{"fluids", rows}}, rows);
    return report;
}

Report fluid_report(const Stream& stream, const Display& display) {
    const Fluid& fluid = stream.fluid;
    const std::vector<double> temperatures = stream.inlet_temperature
                                                 ? std::vector{*stream.inlet_temperature}
                                                 : round_temperatures(fluid.temperatures);
    const std::string phase =
        phase_of(stream, fluid.at(temperatures.front()).density) == Phase::gas ? "gas" : "liquid";
    Report report{
        {stream.name,
         text("A ", phase, " at ", display.with_unit(stream.pressure.value(), Dimension::pressure),
              ". Source: ", fluid.source, ".")}};
    Table table{"", "r"};
    Json rows = Json::array();
    for (const double temperature : temperatures) {
        const std::vector<Entry> entries = state_entries(fluid, temperature);
        std::vector<std::string>& row = table.rows.emplace_back();
        for (const Entry& entry : entries) {
            if (rows.empty()) table.header.push_back(display.heading(entry.label, entry.dimension));
            row.push_back(display.value(entry.value, entry.dimension));
        }
        rows.push_back(entries_json(entries));
    }
    const Section constants{"", "", constant_entries(stream)};
    report.document.add(table);
    report.document.add(display.table(constants));
    report.notices = source_notices("", fluid, {temperatures.front(), temperatures.back()});
    Json result{{"name", stream.name},
                {"phase", phase},
                {"pressure", *stream.pressure},
                {"property_source", fluid.source}};
    result.update(stream.inlet_temperature ? rows.front() : Json{{"rows", rows}});
    result.update(entries_json(constants.entries));
    set_notices(result, report.notices);
    report.set_data(result, rows);
    return report;
}

}  // namespace hxopt::io
