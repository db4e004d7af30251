#include "io/reports/plant/fit_report.hpp"

#include <algorithm>
#include <cmath>

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "io/output/display.hpp"
#include "io/output/entries_json.hpp"

namespace hxopt::io {
namespace {

struct FittedQuantity {
    const char* key;
    const char* label;
    const std::optional<plate::LawFit>& fit;
};

Json law_json(const plate::FittedLaw& law) {
    Json json{{"angles", {{"min", law.angles.min}, {"max", law.angles.max}}},
              {"reynolds", {{"min", law.reynolds.min}, {"max", law.reynolds.max}}}};
    for (std::size_t term = 0; term < law.terms.size(); ++term)
        json[plate::FittedLaw::term_names[term]] = law.terms[term];
    return json;
}

Table errors_table(const char* label, const plate::LawFit& fit) {
    const Display display{UnitSystem::si};
    Table table{
        label,
        "r",
        {"Angle, deg", "Points", "Mean error, %", "Worst error, %", "Mean when left out, %"},
        {},
        true};
    for (const plate::AngleError& error : fit.errors)
        table.rows.push_back({format_number(error.angle), text(error.points),
                              display.number(error.mean_error, Dimension::fraction),
                              display.number(error.worst_error, Dimension::fraction),
                              display.number(error.left_out_error, Dimension::fraction)});
    return table;
}

Chart curves_chart(const char* label, const plate::LawFit& fit) {
    Chart chart{text(label, ": measured and fitted"), {"Reynolds number", true}, {label, true}};
    for (const plate::AngleError& error : fit.errors) {
        const std::size_t colour = chart.series.size() / 2;
        Series measured{text(error.angle, " deg"), Series::Style::dots, colour};
        for (const plate::Measurement& point : fit.data)
            if (point.angle == error.angle)
                measured.points.push_back({point.reynolds, point.value});
        const auto [slowest, fastest] = std::ranges::minmax(measured.points, {}, &Point::x);
        Series fitted{"", Series::Style::line, colour};
        for (int step = 0; step <= 40; ++step) {
            const double reynolds = slowest.x * std::pow(fastest.x / slowest.x, step / 40.0);
            fitted.points.push_back({reynolds, fit.law.at(reynolds, error.angle)});
        }
        chart.series.insert(chart.series.end(), {measured, fitted});
    }
    return chart;
}

}  // namespace

Report fit_report(const std::string& name, const FitStudy& study) {
    Report report{{name,
                   "Plate correlation. Save it with --out FILE.json, and name that file as a "
                   "case's model.plate."}};
    report.notices = study.notices;
    Json result{{"name", name}};
    Json rows = Json::array();

    for (const auto& [key, label, fitted] :
         {FittedQuantity{"friction", "Darcy factor f", study.friction},
          FittedQuantity{"colburn", "Colburn factor j", study.colburn}}) {
        if (!fitted) continue;
        const plate::LawFit& fit = *fitted;
        result[key] = law_json(fit.law);
        report.document.add_to_html(curves_chart(label, fit));
        report.document.add(errors_table(label, fit));
        for (const plate::AngleError& error : fit.errors)
            set_if(rows.emplace_back(Json{{"quantity", key},
                                          {"chevron_angle", error.angle},
                                          {"points", error.points},
                                          {"mean_error", error.mean_error},
                                          {"worst_error", error.worst_error}}),
                   "left_out_error", error.left_out_error);
    }
    if (!study.angles.is_empty())
        report.document.add(Paragraph{
            text("A search with this fit stays within ", study.angles.min, " to ", study.angles.max,
                 " degrees. The error with an angle left out shows how well the fit carries over "
                 "to an angle that was not measured; at either end it is an extrapolation.")});
    result["errors"] = rows;
    set_notices(result, report.notices);
    report.set_data(result, rows);
    return report;
}

}  // namespace hxopt::io
