#include "io/reports/sweep_report.hpp"

#include <algorithm>
#include <cmath>

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "io/output/entries_json.hpp"
#include "io/reports/parts/rating_json.hpp"

namespace hxopt::io {
namespace {

struct Measure {
    std::string label;
    Dimension dimension;
    std::function<double(const Rating&)> of;
};

std::vector<Measure> measures_of(const Sweep& sweep) {
    const ObjectiveInfo& goal = info_of(sweep.base.objective);
    std::vector<Measure> measures{{std::string{goal.label}, goal.dimension,
                                   [&goal](const Rating& r) { return r.objectives[goal.id]; }}};
    const bool predicts = std::ranges::any_of(
        sweep.points, [](const SweepPoint& p) { return p.rating && p.rating->outlets_predicted; });
    measures.push_back({"Duty", Dimension::power, &Rating::duty});
    if (predicts) {
        measures.push_back({"Hot outlet", Dimension::temperature,
                            [](const Rating& r) { return r.streams.hot.flow.outlet; }});
    } else {
        measures.push_back({sweep.redesigns ? "Area" : "Required area", Dimension::area,
                            sweep.redesigns ? &Rating::area : &Rating::required_area});
        measures.push_back({"Overdesign", Dimension::fraction, &Rating::overdesign});
    }
    measures.push_back({"U", Dimension::heat_transfer_coefficient, &Rating::u_fouled});
    for (const Side side : both_sides)
        measures.push_back({side == Side::hot ? "Hot drop" : "Cold drop",
                            Dimension::pressure_difference,
                            [side](const Rating& r) { return r.streams[side].pressure_drop; }});
    return measures;
}

std::string status_of(const SweepPoint& point) {
    return !point.rating ? "error" : point.rating->feasible() ? "ok" : "infeasible";
}

std::string remark_on(const SweepPoint& point, bool redesigns) {
    if (!point.rating) return "ERROR: " + point.error;
    std::vector<std::string_view> broken;
    for (const Constraint& constraint : point.rating->constraints)
        if (!constraint.met()) broken.push_back(info_of(constraint.limit).name);
    return !broken.empty() ? "INFEASIBLE: " + join(broken) : redesigns ? point.rating->summary : "";
}

Table points_table(const Sweep& sweep, const std::vector<Measure>& measures,
                   const Display& display) {
    Table table{"", std::string(sweep.variations.size() + measures.size(), 'r') + "l"};
    for (const Variation& variation : sweep.variations)
        table.header.push_back(display.heading(variation.key, variation.dimension));
    for (const Measure& measure : measures)
        table.header.push_back(display.heading(measure.label, measure.dimension));
    table.header.emplace_back();
    for (const SweepPoint& point : sweep.points) {
        std::vector<std::string>& row = table.rows.emplace_back();
        for (std::size_t i = 0; i < point.values.size(); ++i)
            row.push_back(display.value(point.values[i], sweep.variations[i].dimension));
        for (const Measure& measure : measures)
            row.push_back(
                point.rating ? display.number(measure.of(*point.rating), measure.dimension) : "-");
        row.push_back(remark_on(point, sweep.redesigns));
    }
    return table;
}

/// Plots a measure against the first variation, with a curve for each value of the second.
Chart sweep_chart(const Sweep& sweep, const Measure& measure, const Display& display) {
    const Variation& along = sweep.variations.front();
    const Variation& family = sweep.variations.back();
    const std::size_t curves = sweep.points.size() / along.values.size();
    Chart chart{measure.label,
                {display.heading(along.key, along.dimension)},
                {display.heading(measure.label, measure.dimension)}};
    for (const Value& value : along.values)
        if (const auto* word = std::get_if<std::string>(&value))
            chart.x.categories.push_back(*word);
    for (std::size_t curve = 0; curve < curves; ++curve) {
        const std::string name =
            sweep.variations.size() == 1
                ? ""
                : text(family.key, " ", display.value(family.values[curve], family.dimension), " ",
                       display.unit(family.dimension));
        Series line{name, Series::Style::line, curve};
        Series feasible{"", Series::Style::dots, curve};
        for (std::size_t step = 0; step < along.values.size(); ++step) {
            const std::optional<Rating>& rating = sweep.points[step * curves + curve].rating;
            // The nearest design of a failed search does not belong on a curve of optima.
            if (!rating || !std::isfinite(measure.of(*rating)) ||
                (sweep.redesigns && !rating->feasible()))
                continue;
            const auto* number = std::get_if<double>(&along.values[step]);
            line.points.push_back({number != nullptr ? display.convert(*number, along.dimension)
                                                     : static_cast<double>(step),
                                   display.convert(measure.of(*rating), measure.dimension)});
            if (rating->feasible()) feasible.points.push_back(line.points.back());
        }
        chart.series.insert(chart.series.end(), {line, feasible});
    }
    return chart;
}

}  // namespace

Report sweep_report(const Sweep& sweep, const Json& document, const Display& display) {
    Report report{{sweep.base.name, text("Sweep of ", sweep.points.size(), " points, ",
                                         sweep.redesigns ? "with the best design at each"
                                                         : "rating the given design")}};
    report.notices = sweep.notices;
    const auto warned = std::ranges::count_if(
        sweep.points, [](const SweepPoint& p) { return p.rating && !p.rating->notices.empty(); });
    if (warned > 0)
        report.notices.add(
            "points_have_notices", "",
            "Points with warnings of their own, in the JSON and CSV results: ", warned, ".");
    const std::vector<Measure> measures = measures_of(sweep);
    report.document.add_to_html(Paragraph{"A dot marks a point that meets every limit."});
    for (const Measure& measure : measures)
        report.document.add_to_html(sweep_chart(sweep, measure, display));
    report.document.add(points_table(sweep, measures, display));

    Json result{{"name", sweep.base.name},
                {"keys", Json::array()},
                {"mode", sweep.redesigns ? "design" : "rate"}};
    for (const Variation& variation : sweep.variations) result["keys"].push_back(variation.key);
    Json points = Json::array();
    Json rows = Json::array();
    for (const SweepPoint& point : sweep.points) {
        Json values = Json::object();
        for (std::size_t i = 0; i < point.values.size(); ++i)
            values[sweep.variations[i].key] =
                value_json(point.values[i], sweep.variations[i].dimension);
        const Json failure{{"feasible", false}, {"error", point.error}};
        points.emplace_back(Json{{"values", values}, {"status", status_of(point)}})
            .update(point.rating ? rating_json(*point.rating) : failure);
        values["status"] = status_of(point);
        rows.emplace_back(values).update(point.rating ? rating_row(*point.rating) : failure);
    }
    result["points"] = std::move(points);
    set_notices(result, report.notices);
    result["basis"] = sweep.base.basis;
    result["case"] = document;
    report.set_data(std::move(result), std::move(rows));
    return report;
}

}  // namespace hxopt::io
