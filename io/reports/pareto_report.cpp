#include "io/reports/pareto_report.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "io/output/entries_json.hpp"
#include "io/reports/design_report.hpp"
#include "io/reports/parts/datasheet.hpp"
#include "io/reports/parts/rating_json.hpp"
#include "io/reports/parts/search_summary.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

std::vector<std::string> marks_of(const ParetoStudy& study, std::size_t point) {
    std::vector<std::string> marks;
    for (std::size_t goal = 0; goal < study.goals.size(); ++goal)
        if (study.extremes[goal] == point && study.goals[goal] != Objective::total_annual_cost)
            marks.push_back(text("least_", info_of(study.goals[goal]).name));
    if (study.knee == point) marks.emplace_back("knee");
    if (study.least_annual_cost == point) marks.emplace_back("least_annual_cost");
    return marks;
}

std::string marks_text(const ParetoStudy& study, std::size_t point) {
    return in_words(join(marks_of(study, point)));
}

Chart front_chart(const ParetoStudy& study, Objective across, Objective up,
                  const Display& display) {
    const auto scale = [&](Objective goal) {
        return Scale{display.heading(info_of(goal).label, info_of(goal).dimension), true};
    };
    const auto place = [&](std::size_t point) {
        const Objectives& values = study.front[point].objectives;
        return Point{display.convert(values[across], info_of(across).dimension),
                     display.convert(values[up], info_of(up).dimension)};
    };
    Chart chart{text(info_of(up).label, " against ", lower(std::string{info_of(across).label})),
                scale(across), scale(up)};
    for (const ExchangerType& type : exchanger_types()) {
        Series series{std::string{type.model.title()}, Series::Style::dots, chart.series.size()};
        for (std::size_t point = 0; point < study.front.size(); ++point) {
            if (study.front[point].exchanger != type.model.name()) continue;
            series.points.push_back(place(point));
            series.ids.push_back(point);
        }
        if (!series.points.empty()) chart.series.push_back(series);
    }
    chart.marks = {{place(study.knee), "Knee"},
                   {place(study.least_annual_cost), "Least annual cost"}};
    return chart;
}

/// Lists the marked points and about `count` others, evenly spread. A terminal is too narrow for a
/// column of marks, so there they go on a line below their point.
Table front_table(const ParetoStudy& study, std::size_t count, bool for_terminal,
                  const Display& display) {
    Table table{"", std::string(study.goals.size() + 1, 'r') + "l", {"#"}};
    for (const Objective goal : study.goals)
        table.header.push_back(display.heading(info_of(goal).label, info_of(goal).dimension));
    table.header.emplace_back("Design");
    if (!for_terminal) table.header.emplace_back();
    const std::size_t stride = (study.front.size() + count - 1) / count;
    if (stride > 1)
        table.title = for_terminal ? "Some of them; --out has them all"
                                   : "Some of them; the CSV has them all";
    for (std::size_t point = 0; point < study.front.size(); ++point) {
        const std::string marks = marks_text(study, point);
        if (point % stride != 0 && marks.empty()) continue;
        std::vector<std::string> row{text(point + 1)};
        for (const Objective goal : study.goals)
            row.push_back(
                display.number(study.front[point].objectives[goal], info_of(goal).dimension));
        row.push_back(study.front[point].summary);
        if (!for_terminal) row.push_back(marks);
        table.rows.push_back(row);
        if (marks.empty() || !for_terminal) continue;
        table.rows.emplace_back(row.size() - 1).push_back("^ " + marks);
    }
    return table;
}

Chooser front_chooser(const Json& document, const ParetoStudy& study, const Display& display) {
    Chooser chooser{{}, {}, study.knee};
    for (std::size_t across = 0; across < study.goals.size(); ++across)
        for (std::size_t up = across + 1; up < study.goals.size(); ++up)
            chooser.charts.push_back(
                front_chart(study, study.goals[across], study.goals[up], display));
    for (std::size_t point = 0; point < study.front.size(); ++point) {
        const Rating& rating = study.front[point];
        const std::string marks = marks_text(study, point);
        Chooser::Choice choice{
            text(point + 1, ". ", marks.empty() ? "" : "(" + marks + ") ", rating.summary),
            {key_figures(rating, display), design_table(rating, display),
             streams_table(rating, display)},
            to_text(case_with_design(document, rating))};
        if (!rating.notices.empty()) {
            Table& warnings = choice.tables.emplace_back(Table{"Warnings for this design", "l"});
            for (const std::string& warning : display.words(rating.notices))
                warnings.rows.push_back({warning});
        }
        chooser.choices.push_back(choice);
    }
    return chooser;
}

/// Returns the notices for the whole front. A design's notice is among them only if every point has
/// it, and otherwise stays with its point.
Notices front_notices(const ParetoStudy& study) {
    Notices shared = study.front.front().notices;
    for (const Rating& rating : study.front)
        std::erase_if(shared, [&](const Notice& notice) {
            return std::ranges::count(rating.notices, notice) == 0;
        });
    const auto others = std::ranges::count_if(
        study.front, [&](const Rating& r) { return r.notices.size() > shared.size(); });
    if (others > 0)
        shared.add("points_have_notices", "", others, " of the ", study.front.size(),
                   " designs have warnings of their own, shown with each design in the "
                   "JSON, CSV and HTML reports.");
    shared.append(study.notices);
    if (study.compares_types) shared.push_back(price_notice());
    return shared;
}

}  // namespace

Report pareto_report(const Case& spec, const Json& document, const ParetoStudy& study,
                     const Display& display) {
    Json result{{"name", spec.name},
                {"objectives", Json::array()},
                {"front", Json::array()},
                {"hypervolume", study.hypervolume}};
    for (const Objective goal : study.goals) result["objectives"].push_back(info_of(goal).name);
    Json rows = Json::array();
    Report report{{spec.name, text("Pareto front of ", study.front.size(),
                                   study.front.size() == 1 ? " design" : " designs")}};
    if (study.failure) {
        report = design_report(spec, document, *study.failure, display);
        result["nearest"] = study_json(*study.failure);
        rows.push_back({{"name", spec.name}, {"feasible", false}});
    } else {
        report.notices = front_notices(study);
        Chooser chooser = front_chooser(document, study, display);
        chooser.charts.front().in_terminal = true;
        report.document.add_to_html(chooser);
        report.document.add_to_html(front_table(study, 8, false, display));
        report.document.add_to_terminal(front_table(study, 8, true, display));
        report.document.add_to_terminal(chooser.charts.front());
        report.document.add(Paragraph{search_text(study.search)});
        result["knee"] = study.knee;
        result["least_annual_cost"] = study.least_annual_cost;
        result["extremes"] = study.extremes;
    }
    for (std::size_t point = 0; point < study.front.size(); ++point) {
        result["front"].emplace_back(rating_json(study.front[point]))["marks"] =
            marks_of(study, point);
        rows.emplace_back(
                Json{{"name", spec.name}, {"point", point + 1}, {"marks", marks_of(study, point)}})
            .update(rating_row(study.front[point]));
    }
    set_notices(result, report.notices);
    result["search"] = search_json(study.search);
    result["basis"] = spec.basis;
    result["case"] = document;
    report.set_data(result, rows);
    return report;
}

}  // namespace hxopt::io
