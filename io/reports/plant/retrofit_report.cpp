#include "io/reports/plant/retrofit_report.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "io/drawings/grid_diagram.hpp"
#include "io/input/plant/network_reader.hpp"
#include "io/output/entries_json.hpp"
#include "io/reports/parts/datasheet.hpp"
#include "io/reports/parts/rating_json.hpp"
#include "io/reports/parts/search_summary.hpp"
#include "io/reports/plant/network_report.hpp"

namespace hxopt::io {
namespace {

using retrofit::Action;
using retrofit::Plan;

std::string action_name(Action action) {
    return action == Action::leave ? "leave" : action == Action::add ? "add" : "replace";
}

double payback_of(const NewUnit& unit) {
    return Plan{{}, {}, unit.investment, unit.pumping_cost, unit.utility_saving}.payback();
}

/// Returns a case with the unit's flows and temperatures in the network, and with the constant
/// properties that were used there.
Json unit_case_json(const Json& document, const std::string& name, const Rating& rating) {
    Json made{{"name", name}, {"exchanger", rating.exchanger}};
    for (const Side side : both_sides) {
        const StreamRating& stream = rating.streams[side];
        const Properties& fluid = stream.flow.fluid;
        Json& entry =
            made[name_of(side)] = {{"name", stream.name},
                                   {"mass_flow", stream.flow.mass_flow},
                                   {"inlet_temperature", fmt::format("{} degC", stream.flow.inlet)},
                                   {"fluid",
                                    {{"density", fluid.density},
                                     {"specific_heat", fluid.specific_heat},
                                     {"viscosity", fmt::format("{} Pa s", fluid.viscosity)},
                                     {"conductivity", fluid.conductivity}}},
                                   {"fouling", stream.fouling},
                                   {"film_factor", stream.film_factor},
                                   {"pressure_drop_factor", stream.pressure_drop_factor},
                                   {"design_pressure", stream.design_pressure}};
        set_if(entry, "max_pressure_drop", stream.max_pressure_drop);
    }
    made["hot"]["outlet_temperature"] = fmt::format("{} degC", rating.streams.hot.flow.outlet);
    made["basis"] = document.value("basis", Json());
    for (const char* section : {"economics", "limits", "model"})
        if (document.contains(section) && document[section].is_object())
            made[section] = document[section];
    if (made.contains("economics"))
        for (const char* price : {"heating_price", "cooling_price"}) made["economics"].erase(price);
    return case_with_design(made, rating);
}

Json plan_json(const Plan& plan, const network::Network& network, const RetrofitStudy& study) {
    Json json{{"benefit", plan.benefit()},
              {"heat_saved", study.before.utilities.heating - plan.utilities.heating},
              {"utility_saving", plan.utility_saving},
              {"investment", plan.investment},
              {"pumping_cost", plan.pumping_cost},
              {"capital_charge", plan.capital_charge}};
    set_if(json, "payback_years", plan.payback() / year);
    Json& actions = json["actions"] = Json::array();
    for (std::size_t i = 0; i < plan.changes.size(); ++i)
        actions.push_back({{"exchanger", network.exchangers[i].name},
                           {"action", action_name(plan.changes[i].action)}});
    return json;
}

Section plan_section(const RetrofitStudy& study) {
    const Plan& plan = study.plan;
    return {"",
            "Retrofit",
            {{"", "Heating before", study.before.utilities.heating, Dimension::power},
             {"", "Heating after", study.after.utilities.heating, Dimension::power},
             {"", "Pinch target, no approach", study.after.targets.front().utilities.heating,
              Dimension::power},
             {"", "Utilities saved", plan.utility_saving, Dimension::money_per_year},
             {"", "Pumping added", plan.pumping_cost, Dimension::money_per_year},
             {"", "Capital charge", plan.capital_charge, Dimension::money_per_year},
             {"", "Benefit", plan.benefit(), Dimension::money_per_year},
             {"", "Investment", plan.investment, Dimension::money},
             {"", "Payback", plan.payback(), Dimension::time}}};
}

Table units_table(const network::Network& network, const RetrofitStudy& study,
                  const Display& display) {
    Table table{
        "New units; a unit's saving is what would be lost without it alone",
        "llr",
        {"", "", display.heading("Area", Dimension::area),
         display.heading("Duty", Dimension::power), display.heading("Heat saved", Dimension::power),
         display.heading("Investment", Dimension::money),
         display.heading("Pumping", Dimension::money_per_year),
         display.heading("Payback", Dimension::time)}};
    for (const NewUnit& unit : study.units)
        table.rows.push_back({study.network.exchangers[unit.index].name,
                              (unit.action == Action::add ? "added to " : "replaces ") +
                                  network.exchangers[unit.beside].name,
                              display.number(unit.rating.area, Dimension::area),
                              display.number(unit.rating.duty, Dimension::power),
                              display.number(unit.heat_saved, Dimension::power),
                              display.number(unit.investment), display.number(unit.pumping_cost),
                              format_number(payback_of(unit) / year, 2)});
    return table;
}

Chart investment_chart(const RetrofitStudy& study) {
    Chart chart{"Saving against investment",
                {"Investment, thousand USD"},
                {"Net saving, thousand USD/year"},
                {{"", Series::Style::dots}}};
    for (const Plan& plan : study.front)
        chart.series[0].points.push_back({plan.investment / 1e3, plan.net_saving() / 1e3});
    chart.marks = {{chart.series[0].points.back(), "Greatest benefit"}};
    chart.in_terminal = true;
    return chart;
}

}  // namespace

Report retrofit_report(const network::Network& network, const Json& document,
                       const RetrofitStudy& study, const Display& display) {
    Report report{{network.shared.name, "Retrofit with Compabloc units"}};
    report.notices = simulation_notices(study.network, study.after);
    report.notices.append(study.notices);
    Document& page = report.document;
    const Plan& plan = study.plan;
    page.add(Paragraph{
        study.units.empty()
            ? "No new unit pays within the limits: leave the network as it is."
            : text("Saves ",
                   display.with_unit(study.before.utilities.heating - plan.utilities.heating,
                                     Dimension::power),
                   " of heating for ", display.with_unit(plan.investment, Dimension::money),
                   ": a benefit of ", display.with_unit(plan.benefit(), Dimension::money_per_year),
                   "."),
        true});
    page.add(display.table(plan_section(study)));
    page.add(investment_chart(study));
    page.add_to_html(grid_diagram("Before", network, study.before, display));
    page.add_to_html(grid_diagram("After", study.network, study.after, display));
    if (!study.units.empty()) page.add(units_table(network, study, display));
    page.add(exchangers_table(study.network, study.after, display));

    Json result{{"name", network.shared.name}};
    result.update(plan_json(plan, network, study));
    Json units = Json::array();
    Json rows = Json::array();
    for (const NewUnit& unit : study.units) {
        const std::string& name = study.network.exchangers[unit.index].name;
        page.add(Heading{name + ": " + unit.rating.summary});
        page.add(design_table(unit.rating, display));
        page.add(streams_table(unit.rating, display));

        Json head{{"name", name},
                  {"action", action_name(unit.action)},
                  {"old_exchanger", network.exchangers[unit.beside].name},
                  {"heat_saved", unit.heat_saved},
                  {"utility_saving", unit.utility_saving},
                  {"investment", unit.investment},
                  {"pumping_cost", unit.pumping_cost}};
        set_if(head, "payback_years", payback_of(unit) / year);
        rows.emplace_back(head).update(rating_row(unit.rating));
        units.emplace_back(head).update(rating_json(unit.rating));
        units.back()["case"] = unit_case_json(document, name, unit.rating);
    }
    page.add(Paragraph{search_text(study.search)});
    result["units"] = units;
    for (const Plan& point : study.front)
        result["front"].push_back(plan_json(point, network, study));
    result["before"] = simulation_json(network, study.before);
    result["after"] = simulation_json(study.network, study.after);
    set_notices(result, report.notices);
    result["search"] = search_json(study.search);
    result["case"] = network_document(document, study.network);
    result["basis"] = network.shared.basis;
    result["original_case"] = document;
    report.set_data(
        std::move(result),
        rows.empty() ? Json::array({{{"name", network.shared.name}, {"action", "leave"}}}) : rows);
    return report;
}

}  // namespace hxopt::io
