#include "io/reports/plant/cooling_report.hpp"

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "io/output/entries_json.hpp"
#include "io/reports/parts/limit_views.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

using namespace cooling;

Json cooler_json(const std::string& name, const CoolerState& state) {
    return {{"name", name},
            {"water_flow", state.water_flow},
            {"velocity", state.velocity},
            {"pressure_drop", state.pressure_drop},
            {"duty", state.duty},
            {"hot_outlet_temperature_degC", state.hot_outlet},
            {"water_outlet_temperature_degC", state.water_outlet},
            {"surface_temperature_degC", state.surface_temperature},
            {"scale_thickness", state.scale_thickness}};
}

Section tower_section(const TowerSize& tower) {
    constexpr auto flow = Dimension::mass_flow;
    return {"tower",
            "Tower, for the clean loop",
            {{"merkel_number", "Merkel number", tower.merkel},
             {"decks", "Decks", static_cast<double>(tower.decks), Dimension::count},
             {"fill_height", "Fill height", tower.fill_height, Dimension::length},
             {"plan_area", "Plan area", tower.plan_area, Dimension::area},
             {"air_flow", "Air flow", tower.air_flow, flow},
             {"evaporation", "Evaporation", tower.evaporation, flow},
             {"drift", "Drift", tower.drift, flow},
             {"blowdown", "Blowdown", tower.blowdown, flow},
             {"make_up", "Make-up", tower.make_up, flow},
             {"fan_power", "Fan power", tower.fan_power, Dimension::shaft_power},
             {"pump_power", "Pump power", tower.pump_power, Dimension::shaft_power},
             {"price", "Price", tower.price, Dimension::money}}};
}

std::vector<Entry> option_entries(const UpgradeOption& option) {
    constexpr auto yearly = Dimension::money_per_year;
    return {{"units", "Units", static_cast<double>(option.units), Dimension::count},
            {"equipment", "Equipment", option.equipment, Dimension::money},
            {"other_costs", "Other costs", option.other_costs, Dimension::money},
            {"investment", "Investment", option.investment(), Dimension::money},
            {"power", "Added electricity", option.power, Dimension::shaft_power},
            {"water", "Added water", option.water, Dimension::mass_flow},
            {"electricity_cost", "Electricity cost", option.electricity_cost, yearly},
            {"water_cost", "Water cost", option.water_cost, yearly},
            {"annual_cost", "Total annual cost", option.annual_cost, yearly},
            {"reaches_temperature", "Reaches the temperature",
             std::string{option.objection.empty() ? "yes" : "no"}}};
}

void add_options(Document& page, Json& result, const CoolingStudy& study, const Display& display) {
    Table table{"For the added heat load", "lrrrl", {""}};
    for (const Entry& entry : option_entries(study.options.front()))
        table.rows.push_back({entry.label});
    std::string verdict = text("Cheapest option that reaches the water temperature: ",
                               replace_all(study.cheapest, "_", " "), ".");
    for (const UpgradeOption& option : study.options) {
        table.header.push_back(replace_all(option.name, "_", " "));
        const std::vector<Entry> entries = option_entries(option);
        for (std::size_t row = 0; row < entries.size(); ++row) {
            table.rows[row].push_back(display.value(entries[row].value, entries[row].dimension));
            if (&option == &study.options.back())
                table.rows[row].push_back(display.unit(entries[row].dimension));
        }
        Json& entry = result["options"].emplace_back(Json{{"name", option.name}});
        entry.update(entries_json(entries));
        entry["reaches_temperature"] = option.objection.empty();
        if (option.objection.empty()) continue;
        entry["objection"] = option.objection.in_si();
        verdict += text(" The ", table.header.back(),
                        " cannot reach it: ", display.words(option.objection), ".");
    }
    table.header.emplace_back();
    table.is_narrow = true;
    page.add(table);
    page.add(Paragraph{verdict, true});
    result["cheapest"] = study.cheapest;
}

Table coolers_table(const Loop& loop, const LoopHistory& history, const Display& display) {
    constexpr auto degrees = Dimension::temperature;
    Table table{"Coolers, clean and at the end",
                "lr",
                {"", display.heading("Water", Dimension::mass_flow),
                 display.heading("Velocity", Dimension::velocity),
                 display.heading("Duty", Dimension::power), display.heading("Hot out", degrees),
                 display.heading("Hot out at end", degrees),
                 display.heading("Scale at end", Dimension::small_length),
                 display.heading("Clean after", Dimension::time)}};
    for (std::size_t i = 0; i < loop.coolers.size(); ++i) {
        const CoolerState& clean = history.states.front().coolers[i];
        const CoolerState& last = history.states.back().coolers[i];
        table.rows.push_back(
            {loop.coolers[i].name, display.number(clean.water_flow, Dimension::mass_flow),
             display.number(clean.velocity, Dimension::velocity),
             display.number(clean.duty, Dimension::power),
             display.number(clean.hot_outlet, degrees), display.number(last.hot_outlet, degrees),
             display.number(last.scale_thickness, Dimension::small_length),
             history.cleaning_due[i] ? display.number(history.cleaning_due[i], Dimension::time)
                                     : "later"});
    }
    return table;
}

void add_history_charts(Document& page, const Loop& loop, const LoopHistory& history,
                        const Display& display) {
    const auto add = [&](const char* title, Dimension dimension, bool by_cooler,
                         const auto& value_of) {
        Chart chart{
            title, {display.heading("Time", Dimension::time)}, {display.heading(title, dimension)}};
        for (std::size_t i = 0; i < (by_cooler ? loop.coolers.size() : 1); ++i) {
            Series& series = chart.series.emplace_back(
                Series{by_cooler ? loop.coolers[i].name : "", Series::Style::line, i});
            for (const LoopState& state : history.states)
                series.points.push_back(
                    {state.time / year, display.convert(value_of(state, i), dimension)});
        }
        page.add_to_html(chart);
    };
    add("Scale thickness", Dimension::small_length, true,
        [](const LoopState& s, std::size_t i) { return s.coolers[i].scale_thickness; });
    add("Rise of the hot outlet", Dimension::temperature_difference, true,
        [&](const LoopState& s, std::size_t i) {
            return s.coolers[i].hot_outlet - history.states.front().coolers[i].hot_outlet;
        });
    add("Loop pressure drop", Dimension::pressure_difference, false,
        [](const LoopState& s, std::size_t) { return s.pressure_drop; });
    add("Return water", Dimension::temperature, false,
        [](const LoopState& s, std::size_t) { return s.return_temperature; });
}

}  // namespace

Report cooling_report(const Loop& loop, const Json& document, const CoolingStudy& study,
                      const Display& display) {
    const LoopHistory& history = study.history;
    const LoopState& clean = history.states.front();
    const LoopState& last = history.states.back();
    Report report{{loop.shared.name,
                   text("Cooling-water loop over ", display.with_unit(last.time, Dimension::time),
                        ", with no cleaning")}};
    report.notices = history.notices;
    for (std::size_t i = 0; i < loop.coolers.size(); ++i)
        for (Notice& notice : breach_notices(history.constraints[i])) {
            notice.field = text("coolers[", i, "].design");
            report.notices.push_back(notice.about(loop.coolers[i].name));
        }
    Document& page = report.document;
    const auto change = [&](double from, double to, Dimension dimension) {
        return text(display.number(from, dimension), " to ", display.with_unit(to, dimension));
    };
    page.add(Paragraph{
        text("The duty goes from ", change(clean.duty, last.duty, Dimension::power),
             ", the return water from ",
             change(clean.return_temperature, last.return_temperature, Dimension::temperature),
             " and the loop's pressure drop from ",
             change(clean.pressure_drop, last.pressure_drop, Dimension::pressure_difference),
             ". A cooler needs cleaning when its hot outlet has risen by ",
             display.with_unit(loop.cleaning_drift, Dimension::temperature_difference), "."),
        true});
    page.add(coolers_table(loop, history, display));
    add_history_charts(page, loop, history, display);

    Json result{{"name", loop.shared.name},
                {"water_flow", history.water_flow},
                {"evaluations", study.work.evaluations},
                {"seconds", study.work.seconds},
                {"interrupted", study.work.interrupted}};
    Json rows = Json::array();
    for (std::size_t i = 0; i < loop.coolers.size(); ++i)
        set_if(result["coolers"].emplace_back(Json{{"name", loop.coolers[i].name}}),
               "cleaning_due_years", history.cleaning_due[i].value_or(unlimited) / year);
    for (const LoopState& state : history.states) {
        Json step{{"years", state.time / year},
                  {"loop_duty", state.duty},
                  {"loop_pressure_drop", state.pressure_drop},
                  {"return_temperature_degC", state.return_temperature}};
        Json coolers = Json::array();
        for (std::size_t i = 0; i < loop.coolers.size(); ++i) {
            coolers.push_back(cooler_json(loop.coolers[i].name, state.coolers[i]));
            rows.emplace_back(step).update(coolers.back());
        }
        step["coolers"] = coolers;
        result["history"].push_back(step);
    }
    if (study.tower) {
        page.add(display.table(tower_section(*study.tower)));
        result["tower"] = entries_json(tower_section(*study.tower).entries);
    }
    if (!study.options.empty()) add_options(page, result, study, display);
    set_notices(result, report.notices);
    result["basis"] = loop.shared.basis;
    result["case"] = document;
    report.set_data(std::move(result), std::move(rows));
    return report;
}

}  // namespace hxopt::io
