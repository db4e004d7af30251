#include "io/reports/comparison_report.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "io/output/entries_json.hpp"

namespace hxopt::io {
namespace {

bool compares_fronts(const CaseComparison& compared) {
    return compared.goals.size() > 1;
}

/// Returns the objective that the optimizers are compared on. A problem from the literature has its
/// own cost, which is not one of hxopt's objectives and is in euros.
ObjectiveInfo measure_of(const CaseComparison& compared) {
    ObjectiveInfo measure = info_of(compared.goals[0]);
    if (compared.proof) {
        measure.name = "discounted_cost_eur";
        measure.label = "Discounted cost, EUR";
        measure.dimension = Dimension::none;
    }
    return measure;
}

Json result_row(const CaseComparison& compared, const OptimizerResult& result) {
    // The keys best, median and worst are always present, so they are null where runs found nothing
    // feasible.
    const auto or_null = [](const std::optional<double>& value) {
        return value ? Json(*value) : Json();
    };
    Json row{
        {"case", compared.name},
        {"optimizer", result.optimizer},
        {"runs", result.runs.size()},
        {"success_rate", result.success_rate},
        {"best", or_null(result.best)},
        {"median", or_null(result.median)},
        {"worst", or_null(result.worst)},
        {"measure", compares_fronts(compared) ? "hypervolume_ratio" : measure_of(compared).name},
        {"rank", result.rank},
        {"median_seconds", result.median_seconds}};
    set_if(row, compares_fronts(compared) ? "exact_hypervolume" : "optimum", compared.optimum);
    if (compares_fronts(compared)) set_if(row, "hypervolume_ratio", result.median);
    set_if(row, "igd", result.median_igd);
    set_if(row, "evaluations_to_target", result.ratings_to_target);
    set_if(row, "seconds_to_target", result.seconds_to_target);
    set_if(row, "expected_evaluations", result.expected_ratings);
    set_if(row, "igd_plus", result.median_igd_plus);
    return row;
}

Json result_json(const CaseComparison& compared, const OptimizerResult& result) {
    Json json = result_row(compared, result);
    if (const auto& proof = compared.proof) {
        json["lower_bound"] = proof->lower_bound;
        json["optimum_at"] = proof->sizes;
    }
    for (const RunRecord& run : result.runs) {
        Json& entry = json["by_seed"].emplace_back(Json{{"seed", run.seed},
                                                        {"success", run.success},
                                                        {"evaluations", run.evaluations},
                                                        {"seconds", run.seconds}});
        set_if(entry, "value", run.value);
        set_if(entry, "igd", run.igd);
        set_if(entry, "igd_plus", run.igd_plus);
        if (run.reached) entry["evaluations_to_target"] = run.reached->ratings;
    }
    for (const CurvePoint& point : result.convergence) {
        Json& entry = json["convergence"].emplace_back(Json{{"evaluations", point.ratings}});
        set_if(entry, "lower_quartile", point.lower);
        set_if(entry, "median", point.median);
        set_if(entry, "upper_quartile", point.upper);
        set_if(entry, "targets_met", point.targets_met);
    }
    return json;
}

/// Adds a row for each new best value of each run. A run's last row is at its last rating, so that
/// a reader can see how many ratings a failed run used.
void add_improvements(Json& rows, const CaseComparison& compared, const OptimizerResult& result) {
    for (const RunRecord& run : result.runs) {
        const auto add = [&](std::size_t ratings, const Json& value) {
            rows.push_back({{"evaluations", ratings},
                            {"value", value},
                            {"case", compared.name},
                            {"optimizer", result.optimizer},
                            {"dimension", compared.variables},
                            {"run", run.seed}});
        };
        for (const Improvement& step : run.history) add(step.ratings, step.value);
        if (run.history.empty() || run.history.back().ratings < run.evaluations)
            add(run.evaluations, run.value ? Json(*run.value) : Json());
    }
}

Table results_table(const CaseComparison& compared, const Display& display) {
    const bool fronts = compares_fronts(compared);
    const Dimension dimension = fronts ? Dimension::fraction : measure_of(compared).dimension;
    Table table{
        fronts ? "Share of the exact front's hypervolume"
               : text(measure_of(compared).label, "; the proved ",
                      compared.proof ? "" : "standard ", "optimum is ",
                      compared.optimum ? display.with_unit(*compared.optimum, dimension) : "none"),
        "lr",
        {"Optimizer", "Rank", "Success, %", display.heading("Best", dimension),
         display.heading("Median", dimension), display.heading("Worst", dimension), "Run, s"}};
    for (const char* more : fronts ? std::vector{"IGD", "IGD+"} : std::vector{"Expected ratings"})
        table.header.emplace_back(more);
    for (const OptimizerResult& result : compared.results) {
        std::vector<std::string> row{result.optimizer,
                                     format_number(result.rank),
                                     display.number(result.success_rate, Dimension::fraction),
                                     display.number(result.best, dimension),
                                     display.number(result.median, dimension),
                                     display.number(result.worst, dimension),
                                     format_number(result.median_seconds, 2)};
        row.push_back(display.number(fronts ? result.median_igd : result.expected_ratings));
        if (fronts) row.push_back(display.number(result.median_igd_plus));
        table.rows.push_back(row);
    }
    return table;
}

/// `leader_only` keeps only the tests of the best-ranked optimizer, so that the table fits a
/// terminal.
Table tests_table(const CaseComparison& compared, bool leader_only) {
    const std::string leader =
        std::ranges::min(compared.results, {}, &OptimizerResult::rank).optimizer;
    Table table{
        "Mann-Whitney tests", "lrrrl", {"Pair", "U", "p", "By Holm", "Better at 5 %"}, {}, true};
    for (const PairTest& pair : compared.tests)
        if (!leader_only || pair.first == leader || pair.second == leader)
            table.rows.push_back({pair.first + ", " + pair.second, format_number(pair.test.u),
                                  format_number(pair.test.p_value, 3),
                                  format_number(pair.corrected_p, 3),
                                  pair.better.empty() ? "neither" : pair.better});
    return table;
}

void add_charts(Document& page, const CaseComparison& compared, const Display& display) {
    const bool fronts = compares_fronts(compared);
    const ObjectiveInfo goal = measure_of(compared);
    const double optimum = compared.optimum.value_or(0.0);
    const auto shown = [&](double value) {
        return fronts          ? 100 * value
               : optimum > 0.0 ? 100 * (value / optimum - 1)
                               : display.convert(value, goal.dimension);
    };
    const Scale up{fronts          ? "Hypervolume ratio, %"
                   : optimum > 0.0 ? "Above the proved optimum, %"
                                   : display.heading(goal.label, goal.dimension)};
    Chart convergence{"Convergence: median and quartiles", {"Ratings", true}, up};
    Chart spread{"Spread over the seeds", {}, up};
    for (const OptimizerResult& result : compared.results) {
        const std::size_t colour = spread.x.categories.size();
        spread.x.categories.push_back(result.optimizer);
        Series band{"", Series::Style::band, colour};
        Series median{result.optimizer, Series::Style::line, colour};
        for (const CurvePoint& point : result.convergence) {
            // The poor values at the start of a run are left out, because they would flatten the
            // rest of the curve.
            if (!point.lower || !point.median || !point.upper ||
                *point.upper > 1.5 * result.worst.value_or(unlimited))
                continue;
            median.points.push_back({static_cast<double>(point.ratings), shown(*point.median)});
            band.points.push_back({static_cast<double>(point.ratings), shown(*point.lower)});
            band.upper.push_back(shown(*point.upper));
        }
        convergence.series.insert(convergence.series.end(), {band, median});
        Series dots{"", Series::Style::dots, colour};
        for (const RunRecord& run : result.runs)
            if (run.value)
                dots.points.push_back({static_cast<double>(colour) + 0.04 * (run.seed % 7) - 0.12,
                                       shown(*run.value)});
        if (result.best && result.worst)
            spread.series.push_back({"",
                                     Series::Style::spread,
                                     colour,
                                     {{static_cast<double>(colour), shown(*result.best)}},
                                     {shown(*result.worst)}});
        spread.series.push_back(dots);
    }
    if (!fronts) page.add_to_html(convergence);
    page.add_to_html(spread);
}

Chart run_length_chart(const CaseComparison& compared) {
    Chart chart{"Run lengths: targets from 10 % to 0.01 %", {"Ratings", true}, {"Targets met, %"}};
    for (const OptimizerResult& result : compared.results) {
        Series line{result.optimizer, Series::Style::line, chart.series.size()};
        for (const CurvePoint& point : result.convergence)
            line.points.push_back(
                {static_cast<double>(point.ratings), 100 * point.targets_met.value_or(0.0)});
        chart.series.push_back(line);
    }
    return chart;
}

}  // namespace

Report comparison_report(const Comparison& comparison, const Notices& notices,
                         bool lists_improvements, const Display& display) {
    Report report{
        {"Optimizers compared",
         text("At most ", format_number(static_cast<double>(comparison.budget)), " ratings a run",
              comparison.standard ? ", on the standard catalogue" : "", ". Success is within ",
              100 * success_gap, " % of the proved optimum (", 100 * success_hypervolume,
              " % of the exact hypervolume), or better. Expected ratings count those of the "
              "failures too.")}};
    Document& page = report.document;
    if (comparison.interrupted)
        page.add(Paragraph{"Interrupted: only the runs that had finished count.", true});
    Json result{{"results", Json::array()},
                {"mann_whitney", Json::array()},
                {"mean_ranks", Json::object()}};
    Json rows = Json::array();
    for (const CaseComparison& compared : comparison.cases) {
        if (compared.results.empty()) continue;
        if (!compared.optimum)
            report.notices.add("no_reference_optimum", "", compared.name,
                               " has no feasible standard design to score against.");
        page.add(Heading{compared.name});
        page.add(results_table(compared, display));
        add_charts(page, compared, display);
        if (compared.optimum && !compares_fronts(compared))
            page.add_to_html(run_length_chart(compared));
        if (!compared.tests.empty()) {
            page.add_to_terminal(tests_table(compared, true));
            page.add_to_html(tests_table(compared, false));
        }
        for (const OptimizerResult& each : compared.results) {
            result["results"].emplace_back(result_json(compared, each))["basis"] = compared.basis;
            if (lists_improvements)
                add_improvements(rows, compared, each);
            else
                rows.push_back(result_row(compared, each));
        }
        for (const PairTest& pair : compared.tests)
            result["mann_whitney"].push_back({{"case", compared.name},
                                              {"first", pair.first},
                                              {"second", pair.second},
                                              {"u", pair.test.u},
                                              {"p_value", pair.test.p_value},
                                              {"p_holm", pair.corrected_p},
                                              {"better", pair.better}});
    }
    Table ranks{"Mean rank by median", "lr"};
    for (const auto& [optimizer, rank] : comparison.mean_ranks) {
        ranks.rows.push_back({optimizer, format_number(rank, 3)});
        result["mean_ranks"][optimizer] = rank;
    }
    if (comparison.cases.size() > 1) {
        page.add(Heading{"All cases"});
        page.add(ranks);
    }
    result.update({{"max_evaluations", comparison.budget},
                   {"standard", comparison.standard},
                   {"interrupted", comparison.interrupted},
                   {"seconds", comparison.seconds}});
    report.notices.append(notices);
    set_notices(result, report.notices);
    report.set_data(result, rows);
    return report;
}

}  // namespace hxopt::io
