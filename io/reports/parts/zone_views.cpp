#include "io/reports/parts/zone_views.hpp"

#include "core/base/text.hpp"

namespace hxopt::io {

Chart heat_curve_chart(const Duty& duty, const Display& display) {
    Chart chart{"Temperatures against heat",
                {display.heading("Heat from the hot inlet", Dimension::power)},
                {display.heading("Temperature", Dimension::temperature)},
                {{"hot", Series::Style::line, 1},
                 {duty.pool ? "cold, in the pool" : "cold", Series::Style::line, 0},
                 {"", Series::Style::line, 2}}};
    const auto point = [&](Side side, double place) {
        return Point{
            display.convert(place * duty.heat, Dimension::power),
            display.convert(duty.curves[side].temperature_at(place), Dimension::temperature)};
    };
    for (const Side side : both_sides) {
        for (const HeatCurve::Node& node : duty.curves[side].nodes())
            chart.series[side == Side::hot ? 0 : 1].points.push_back(point(side, node.place));
        chart.series.back().points.push_back(point(side, duty.pinch.place));
    }
    const std::vector<Point>& gap = chart.series.back().points;
    chart.marks.push_back({{gap.front().x, (gap.front().y + gap.back().y) / 2},
                           "pinch, " + display.with_unit(std::max(duty.pinch.approach, 0.0),
                                                         Dimension::temperature_difference)});
    return chart;
}

Table zones_table(const Rating& rating, const Display& display) {
    using enum Dimension;
    Table table{"Zones, from the hot inlet",
                "r",
                {"", display.heading("Duty", power), display.heading("Hot in", temperature),
                 display.heading("Hot out", temperature), display.heading("Cold in", temperature),
                 display.heading("Cold out", temperature),
                 display.heading("U fouled", heat_transfer_coefficient),
                 display.heading("Required area", area)}};
    for (const ZoneRating& zone : rating.zones)
        table.rows.push_back(
            {zone.regime.empty() ? text(table.rows.size() + 1) : zone.regime,
             display.number(zone.duty, power), display.number(zone.inlet.hot, temperature),
             display.number(zone.outlet.hot, temperature),
             display.number(zone.inlet.cold, temperature),
             display.number(zone.outlet.cold, temperature),
             display.number(zone.u, heat_transfer_coefficient), display.number(zone.area, area)});
    return table;
}

}  // namespace hxopt::io
