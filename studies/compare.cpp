#include "studies/compare.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/errors.hpp"
#include "optimizers/optimizer_table.hpp"
#include "optimizers/parallel.hpp"
#include "studies/pareto.hpp"

namespace hxopt {
namespace {

std::optional<double> if_finite(double value) {
    return std::isfinite(value) ? std::optional{value} : std::nullopt;
}

/// Returns the runs' values, signed so that less is better. An infeasible run gets the worst value.
std::vector<double> losses_of(const OptimizerResult& result, double sense) {
    std::vector<double> losses;
    for (const RunRecord& run : result.runs)
        losses.push_back(run.value ? sense * *run.value : unlimited);
    return losses;
}

double share_of_targets_met(const std::vector<double>& values, double optimum) {
    double met = 0.0;
    for (int target = 0; target < distribution_targets; ++target)
        for (const double value : values)
            met += value <= optimum * (1 + 0.1 * std::pow(10.0, -target / 4.0)) ? 1.0 : 0.0;
    return met / (distribution_targets * static_cast<double>(values.size()));
}

std::optional<double> expected_ratings_of(const std::vector<RunRecord>& runs) {
    double spent = 0.0;
    double successes = 0.0;
    for (const RunRecord& run : runs) {
        spent += static_cast<double>(run.reached ? run.reached->ratings : run.evaluations);
        successes += run.reached ? 1.0 : 0.0;
    }
    return successes > 0.0 ? std::optional{spent / successes} : std::nullopt;
}

std::vector<CurvePoint> convergence_of(const std::vector<RunRecord>& runs, std::size_t budget,
                                       std::optional<double> optimum) {
    constexpr int points = 40;
    const auto last = static_cast<double>(
        std::max(budget, std::ranges::max(runs, {}, &RunRecord::evaluations).evaluations));
    const double first = std::min(100.0, last);
    std::vector<CurvePoint> curve;
    for (int point = 0; point <= points; ++point) {
        const auto ratings = static_cast<std::size_t>(
            std::round(first * std::pow(last / first, 1.0 * point / points)));
        if (!curve.empty() && curve.back().ratings == ratings) continue;
        std::vector<double> values;
        for (const RunRecord& run : runs) {
            const auto later =
                std::ranges::upper_bound(run.history, ratings, {}, &Improvement::ratings);
            values.push_back(later == run.history.begin() ? unlimited : (later - 1)->value);
        }
        curve.push_back({ratings, if_finite(quantile(values, 0.25)),
                         if_finite(quantile(values, 0.5)), if_finite(quantile(values, 0.75))});
        if (optimum) curve.back().targets_met = share_of_targets_met(values, *optimum);
    }
    return curve;
}

void summarise(OptimizerResult& result, double sense) {
    const auto median_of = [&](const auto& value_of) -> std::optional<double> {
        std::vector<double> values;
        for (const RunRecord& run : result.runs)
            if (const std::optional<double> value = value_of(run)) values.push_back(*value);
        return values.empty() ? std::nullopt : std::optional{quantile(values, 0.5)};
    };
    const std::vector<double> losses = losses_of(result, sense);
    result.best = if_finite(sense * quantile(losses, 0.0));
    result.median = if_finite(sense * quantile(losses, 0.5));
    result.worst = if_finite(sense * quantile(losses, 1.0));
    result.success_rate =
        static_cast<double>(std::ranges::count_if(result.runs, &RunRecord::success)) /
        static_cast<double>(result.runs.size());
    result.median_igd = median_of([](const RunRecord& run) { return run.igd; });
    result.median_igd_plus = median_of([](const RunRecord& run) { return run.igd_plus; });
    result.expected_ratings = expected_ratings_of(result.runs);
    result.median_seconds =
        median_of([](const RunRecord& run) { return run.seconds; }).value_or(0.0);
    result.ratings_to_target = median_of([](const RunRecord& run) {
        return run.reached ? std::optional{static_cast<double>(run.reached->ratings)}
                           : std::nullopt;
    });
    result.seconds_to_target = median_of([](const RunRecord& run) {
        return run.reached ? std::optional{run.reached->seconds} : std::nullopt;
    });
}

void rank_and_test(CaseComparison& compared, double sense) {
    std::vector<double> medians;
    for (const OptimizerResult& result : compared.results)
        medians.push_back(quantile(losses_of(result, sense), 0.5));
    const std::vector<double> ranks = ranks_of(medians);
    std::vector<double> p_values;
    for (std::size_t i = 0; i < compared.results.size(); ++i) {
        OptimizerResult& first = compared.results[i];
        first.rank = ranks[i];
        for (std::size_t j = i + 1; j < compared.results.size(); ++j) {
            const OptimizerResult& second = compared.results[j];
            const MannWhitney test =
                mann_whitney(losses_of(first, sense), losses_of(second, sense));
            const bool first_is_less =
                2 * test.u < static_cast<double>(first.runs.size() * second.runs.size());
            compared.tests.push_back({first.optimizer, second.optimizer, test, 1.0,
                                      (first_is_less ? first : second).optimizer});
            p_values.push_back(test.p_value);
        }
    }
    const std::vector<double> corrected = holm_corrected(p_values);
    for (std::size_t i = 0; i < corrected.size(); ++i) {
        compared.tests[i].corrected_p = corrected[i];
        if (corrected[i] >= 0.05) compared.tests[i].better.clear();
    }
}

/// Runs every optimizer on every seed, and returns each optimizer's finished runs.
std::vector<OptimizerResult> run_all(const ComparisonProblem& prepared,
                                     const ComparisonOptions& options, std::size_t budget,
                                     ProgressCounter& progress) {
    const std::size_t count = options.optimizers.size();
    std::vector<std::optional<RunRecord>> records(count * options.runs);
    const auto run = [&](std::size_t index, bool users_own) {
        SearchOptions search = options.search;
        search.optimizer = options.optimizers[index % count];
        if (search.stopped() || options.own.contains(search.optimizer) != users_own) return;
        if (users_own) search.own = &options.own.at(search.optimizer);
        search.seed += static_cast<unsigned>(index / count);
        search.top = 1;
        search.progress = {};
        // The exact search is there as the yardstick, so it always runs to its end.
        search.max_evaluations = search.is_exact() ? 0 : budget;
        // Each run gets one thread, so that the times of different optimizers are comparable.
        RunRecord record;
        with_threads(1, [&] { record = prepared.run(search); });
        if (!search.stopped()) records[index] = std::move(record);
        progress.advance();
    };
    // A user's code may keep state, so its runs take turns. They go first, as they may fail.
    for (std::size_t index = 0; index < records.size(); ++index) run(index, true);
    for_each_index(records.size(), [&](std::size_t index) { run(index, false); });
    std::vector<OptimizerResult> results(count);
    for (std::size_t index = 0; index < records.size(); ++index) {
        results[index % count].optimizer = options.optimizers[index % count];
        if (const auto& record = records[index]) results[index % count].runs.push_back(*record);
    }
    std::erase_if(results, [](const OptimizerResult& result) { return result.runs.empty(); });
    return results;
}

CaseComparison compare_on(const ProblemToCompare& problem, const ComparisonOptions& options,
                          std::size_t budget, ProgressCounter& progress) {
    const ComparisonProblem prepared{problem, options.front_goals, options.search};
    CaseComparison compared{prepared.reference_optimum(),
                            run_all(prepared, options, budget, progress)};
    const double sense = prepared.is_for_front() ? -1.0 : 1.0;
    for (OptimizerResult& result : compared.results) {
        summarise(result, sense);
        if (!prepared.is_for_front())
            result.convergence = convergence_of(result.runs, budget, compared.optimum);
    }
    rank_and_test(compared, sense);
    return compared;
}

void require_fit(const std::vector<ProblemToCompare>& problems, const ComparisonOptions& options,
                 std::size_t goals) {
    if (!options.front_goals.empty()) require_front_goals(options.front_goals);
    if (goals > 2)
        throw InputError{"--objectives", "",
                         "compare scores against the exact front, which has two objectives"};
    for (const std::string& optimizer : options.optimizers)
        if (!options.own.contains(optimizer)) require_optimizer(optimizer, goals, "--optimizers");
    for (const ProblemToCompare& problem : problems) {
        const auto* stated = std::get_if<caputo::Problem>(&problem);
        if (stated == nullptr) continue;
        if (goals > 1) throw InputError{"--objectives", "", stated->name + " has one objective"};
        if (std::ranges::count(options.optimizers, exact_optimizer) > 0)
            throw InputError{
                "--optimizers", "exact",
                stated->name + " has no catalogue; its optimum is proved in any comparison"};
    }
}

std::vector<std::pair<std::string, double>> mean_ranks_of(
    const Comparison& comparison, const std::vector<std::string>& optimizers) {
    std::vector<std::pair<std::string, double>> means;
    for (const std::string& optimizer : optimizers) {
        double mean = 0.0;
        int count = 0;
        for (const CaseComparison& compared : comparison.cases)
            for (const OptimizerResult& result : compared.results)
                if (result.optimizer == optimizer) mean += (result.rank - mean) / ++count;
        if (count > 0) means.emplace_back(optimizer, mean);
    }
    std::ranges::stable_sort(means, {}, [](const auto& entry) { return entry.second; });
    return means;
}

}  // namespace

Comparison compare_optimizers(const std::vector<ProblemToCompare>& problems,
                              const ComparisonOptions& options) {
    const std::size_t goals = std::max<std::size_t>(1, options.front_goals.size());
    require_fit(problems, options, goals);
    const Stopwatch clock;
    Comparison comparison;
    comparison.standard = options.search.standard;
    comparison.budget = options.search.max_evaluations;
    if (comparison.budget == 0) {
        comparison.budget = default_budget("ga", goals);
        for (const std::string& optimizer : options.optimizers)
            if (optimizer != exact_optimizer)
                comparison.budget = std::min(comparison.budget, default_budget(optimizer, goals));
    }
    ProgressCounter progress{options.search.progress,
                             problems.size() * options.optimizers.size() * options.runs};
    for (const ProblemToCompare& problem : problems)
        if (!options.search.stopped())
            comparison.cases.push_back(compare_on(problem, options, comparison.budget, progress));
    comparison.mean_ranks = mean_ranks_of(comparison, options.optimizers);
    comparison.interrupted = options.search.stopped();
    comparison.seconds = clock.seconds();
    return comparison;
}

}  // namespace hxopt
