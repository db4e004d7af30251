#include "io/reports/balance_report.hpp"

#include <nlohmann/json.hpp>

#include "io/output/entries_json.hpp"
#include "io/reports/parts/zone_views.hpp"

namespace hxopt::io {

Report balance_report(const SolvedCase& solved, const Json& document, const Display& display) {
    using enum Dimension;
    const Duty& duty = solved.duty();
    Report report{{solved.spec().name, "Heat balance"}};
    report.notices = solved.spec().notices;
    report.document.add(
        Paragraph{text("Duty ", display.with_unit(duty.heat, power), "; counterflow mean ",
                       display.with_unit(duty.counterflow_difference, temperature_difference), "."),
                  true});
    report.document.add_to_html(heat_curve_chart(duty, display));
    Table streams{"Streams", "lrrl", {"", "Hot", "Cold", ""}, {}, true};
    const auto add = [&](const char* label, Dimension dimension, double Flow::*value) {
        streams.rows.push_back({label, display.number(duty.flows.hot.*value, dimension),
                                display.number(duty.flows.cold.*value, dimension),
                                display.unit(dimension)});
    };
    add("Mass flow", mass_flow, &Flow::mass_flow);
    add("Inlet temperature", temperature, &Flow::inlet);
    add("Outlet temperature", temperature, &Flow::outlet);
    report.document.add(streams);

    Json result{{"name", solved.spec().name},
                {"duty", duty.heat},
                {"lmtd", duty.lmtd},
                {"counterflow_difference", duty.counterflow_difference},
                {"minimum_approach", duty.pinch.approach}};
    for (const Side side : both_sides)
        result[name_of(side)] = {{"mass_flow", duty.flows[side].mass_flow},
                                 {"inlet_temperature_degC", duty.flows[side].inlet},
                                 {"outlet_temperature_degC", duty.flows[side].outlet}};
    const Json row = result;
    set_notices(result, report.notices);
    result["case"] = document;
    report.set_data(result, Json::array({row}));
    return report;
}

}  // namespace hxopt::io
