#include "io/reports/parts/datasheet.hpp"

#include <cmath>

#include "core/base/text.hpp"
#include "io/exchangers/presentation.hpp"
#include "io/reports/parts/limit_views.hpp"
#include "io/reports/parts/margins.hpp"
#include "io/reports/parts/zone_views.hpp"

namespace hxopt::io {
namespace {

using D = Dimension;

/// Turns zero into a value that is shown as a dash. A pool has no velocity, and an exchanger
/// between two streams at constant temperatures has no effectiveness.
double or_none(double value) {
    return value > 0.0 ? value : unlimited;
}

Section performance_section(const Rating& rating) {
    Section section{
        "",
        "Performance",
        {{"", "Duty", rating.duty, D::power},
         {"", "LMTD", rating.lmtd, D::temperature_difference},
         {"", "F", rating.f_factor},
         {"", "Mean temperature difference", rating.mean_difference, D::temperature_difference},
         {"", "Minimum approach", rating.minimum_approach, D::temperature_difference},
         {"", "U clean", rating.u_clean, D::heat_transfer_coefficient},
         {"", "U fouled", rating.u_fouled, D::heat_transfer_coefficient},
         {"", "U required", rating.u_required(), D::heat_transfer_coefficient},
         {"", "Fouling allowance", rating.fouling_allowance(), D::thermal_resistance},
         {"", "Area", rating.area, D::area},
         {"", "Required area", rating.required_area, D::area},
         {"", "Overdesign", rating.overdesign, D::fraction},
         {"", "Effectiveness", or_none(rating.effectiveness)},
         {"", "NTU", or_none(rating.ntu)},
         {"", "Mean wall temperature", rating.wall_temperature, D::temperature}}};
    if (const auto imbalance = rating.imbalance()) {
        section.entries.front().label +=
            text(" (", Balance::source_names[static_cast<std::size_t>(rating.duty_from)], ")");
        section.entries.insert(section.entries.begin() + 1,
                               {"", "Cold side against hot", *imbalance, D::fraction});
    }
    return section;
}

Entry objective_entry(const Rating& rating, Objective objective) {
    return {"", std::string{info_of(objective).label}, rating.objectives[objective],
            info_of(objective).dimension};
}

Section cost_and_impact(const Rating& rating) {
    Section section{"", "Cost and impact", {objective_entry(rating, Objective::purchase_cost)}};
    const auto add_with_parts = [&](Objective total, const Section& parts) {
        section.entries.push_back(objective_entry(rating, total));
        for (Entry part : parts.entries) {
            part.label = "  " + part.label;
            section.entries.push_back(part);
        }
    };
    add_with_parts(Objective::total_annual_cost, rating.costs);
    add_with_parts(Objective::eco_indicator, rating.impacts);
    section.entries.push_back(objective_entry(rating, Objective::pumping_power));
    section.entries.push_back(objective_entry(rating, Objective::mass));
    return section;
}

Table nozzle_table(const Rating& rating) {
    Table table{"Nozzles", "llrrr", {"", "", "Number", "DN", "Class"}};
    for (const Nozzle& nozzle : rating.nozzles)
        table.rows.push_back({nozzle.mark, nozzle.service, text(nozzle.number),
                              text(nozzle.nominal_size), nozzle.class_name()});
    return table;
}

Table resistance_table(const Rating& rating, const Display& display) {
    Table table{display.heading("Resistances", D::thermal_resistance), "lr", {}, {}, true};
    for (const Entry& entry : rating.resistances.entries)
        table.rows.push_back(
            {entry.label, display.value(entry.value, entry.dimension),
             format_number(std::round(100 * std::get<double>(entry.value) * rating.u_fouled)) +
                 " %"});
    return table;
}

}  // namespace

Table streams_table(const Rating& rating, const Display& display) {
    const auto& [hot, cold] = rating.streams;
    Table table{"Streams", "lrrl", {"", "Hot", "Cold", ""}};
    if (!hot.name.empty() || !cold.name.empty())
        table.rows.push_back({"Fluid", hot.name, cold.name, ""});
    table.rows.push_back({"Side", hot.location, cold.location, ""});
    const auto add = [&](const char* label, D dimension, double of_hot, double of_cold) {
        table.rows.push_back({label, display.number(of_hot, dimension),
                              display.number(of_cold, dimension), display.unit(dimension)});
    };
    add("Mass flow", D::mass_flow, hot.flow.mass_flow, cold.flow.mass_flow);
    add("Inlet temperature", D::temperature, hot.flow.inlet, cold.flow.inlet);
    add(rating.outlets_predicted ? "Outlet temperature (predicted)" : "Outlet temperature",
        D::temperature, hot.flow.outlet, cold.flow.outlet);
    if (hot.flow.change || cold.flow.change) {
        const auto of_phases = [&](const char* label, D dimension, const auto& value_of) {
            const auto value = [&](const Flow& flow) {
                return flow.change ? value_of(*flow.change) : unlimited;
            };
            add(label, dimension, value(rating.streams.hot.flow), value(rating.streams.cold.flow));
        };
        of_phases("Inlet vapour fraction", D::none,
                  [](const PhaseChange& change) { return change.inlet.vapour_fraction; });
        of_phases(rating.outlets_predicted ? "Outlet vapour fraction (predicted)"
                                           : "Outlet vapour fraction",
                  D::none, [](const PhaseChange& change) { return change.outlet.vapour_fraction; });
        of_phases("Pressure", D::pressure,
                  [](const PhaseChange& change) { return change.pressure; });
        of_phases("Latent heat", D::specific_energy,
                  [](const PhaseChange& change) { return change.latent_heat; });
        const auto where = [](const Flow& flow, const char* if_two_phase) {
            return flow.change ? if_two_phase : "mean";
        };
        table.rows.push_back(
            {"Properties and velocity at", where(hot.flow, "inlet"), where(cold.flow, "pool"), ""});
    }
    add("Density", D::density, hot.flow.fluid.density, cold.flow.fluid.density);
    add("Specific heat", D::specific_heat, hot.flow.fluid.specific_heat,
        cold.flow.fluid.specific_heat);
    add("Viscosity", D::viscosity, hot.flow.fluid.viscosity, cold.flow.fluid.viscosity);
    add("Conductivity", D::conductivity, hot.flow.fluid.conductivity, cold.flow.fluid.conductivity);
    add("Design pressure", D::pressure, hot.design_pressure, cold.design_pressure);
    add("Velocity", D::velocity, hot.velocity, or_none(cold.velocity));
    add("Reynolds number", D::none, hot.reynolds, or_none(cold.reynolds));
    add("Film coefficient", D::heat_transfer_coefficient, hot.film_coefficient,
        cold.film_coefficient);
    add("Fouling", D::thermal_resistance, hot.fouling, cold.fouling);
    if (hot.film_factor != 1.0 || cold.film_factor != 1.0)
        add("Film factor", D::none, hot.film_factor, cold.film_factor);
    if (hot.pressure_drop_factor != 1.0 || cold.pressure_drop_factor != 1.0)
        add("Pressure drop factor", D::none, hot.pressure_drop_factor, cold.pressure_drop_factor);
    add("Pressure drop", D::pressure_difference, hot.pressure_drop, cold.pressure_drop);
    add("  of it, in connections", D::pressure_difference, hot.nozzle_pressure_drop,
        cold.nozzle_pressure_drop);
    add("  allowed", D::pressure_difference, hot.max_pressure_drop, cold.max_pressure_drop);
    table.is_narrow = true;
    return table;
}

Table design_table(const Rating& rating, const Display& display) {
    return display.table({"", "Design", rating.design_entries});
}

Table key_figures(const Rating& rating, const Display& display) {
    Section section{"", rating.summary, {}};
    for (const ObjectiveInfo& info : objective_table)
        section.entries.push_back(objective_entry(rating, info.id));
    section.entries.push_back({"", "Overdesign", rating.overdesign, D::fraction});
    return display.table(section);
}

void add_datasheet(Document& document, const Rating& rating, const SolvedCase& solved,
                   const Display& display) {
    for (Sketch& sketch : presentation_of(rating.exchanger).views(solved, rating.design))
        document.add_to_html(display.figure(std::move(sketch)));
    document.add_to_html(heat_curve_chart(solved.duty(), display));
    document.add(streams_table(rating, display));
    document.add(display.table(performance_section(rating)));
    document.add(Notes{"Where the properties come from",
                       {"Hot: " + rating.streams.hot.property_source + ".",
                        "Cold: " + rating.streams.cold.property_source + "."}});
    document.add(margin_notes(rating, solved.spec().model));
    if (rating.zones.size() > 1) document.add(zones_table(rating, display));
    document.add(design_table(rating, display));
    document.add(display.table(cost_and_impact(rating)));
    for (const Section& section : rating.details) document.add(display.table(section));
    document.add(display.table(rating.mechanical));
    document.add_to_terminal(nozzle_table(rating));
    Notes requirements{"What the service requires, beyond the price", {}};
    for (const Message& each : rating.requirements)
        requirements.items.push_back(display.words(each));
    if (!requirements.items.empty()) document.add(requirements);
    document.add_to_terminal(resistance_table(rating, display));
    document.add_to_terminal(display.table(rating.masses));
    for (const Section* section :
         {&rating.resistances, &rating.costs, &rating.impacts, &rating.masses})
        document.add_to_html(display.bars(*section));
    document.add(limits_table(rating, display));
    document.add_to_html(margin_bars(rating, display));
}

}  // namespace hxopt::io
