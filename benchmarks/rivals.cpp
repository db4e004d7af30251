#include "benchmarks/rivals.hpp"

#include <map>
#include <numeric>

#include <fmt/format.h>

#include "benchmarks/benchmark_cases.hpp"
#include "benchmarks/random_duty.hpp"
#include "optimizers/optimizer_table.hpp"
#include "optimizers/pagmo_algorithms.hpp"
#include "optimizers/parallel.hpp"
#include "studies/compare.hpp"

namespace hxopt::benchmarks {
namespace {

constexpr std::size_t ratings_a_run = 20000;
constexpr std::size_t training_duties = 10;
constexpr int settings_tried = 20;

Goals front_goals() {
    return {Objective::purchase_cost, Objective::pressure_drop};
}

std::vector<ComparisonProblem> training_problems(const std::string& basis, const Goals& goals) {
    std::vector<ComparisonProblem> problems;
    for (std::uint64_t seed = 0; problems.size() < training_duties; ++seed)
        if (ComparisonProblem prepared{on_basis(random_duty(seed), basis), goals, {}};
            prepared.reference_optimum().optimum)
            problems.push_back(std::move(prepared));
    return problems;
}

/// Returns the mean logarithm of the gap to the optimum. Each gap is clamped between the gap that
/// counts as a success and 100 %.
double loss_of(const OutsideOptimizer& optimizer, const std::vector<ComparisonProblem>& problems) {
    std::vector<double> losses(problems.size());
    for_each_index(problems.size(), [&](std::size_t index) {
        const ComparisonProblem& prepared = problems[index];
        const auto value = prepared
                               .run({.optimizer = "tried",
                                     .max_evaluations = ratings_a_run,
                                     .top = 1,
                                     .own = &optimizer})
                               .value;
        const double gap =
            prepared.is_for_front()
                ? 1 - value.value_or(0.0)
                : value.value_or(unlimited) / prepared.reference_optimum().optimum.value_or(1.0) -
                      1;
        losses[index] = std::log(std::clamp(gap, success_gap, 1.0));
    });
    return std::reduce(losses.begin(), losses.end()) / static_cast<double>(losses.size());
}

/// Tries the default settings, then random ones, and in the second half of the trials changes to
/// the best so far. Prints the best settings.
void tune(const PagmoAlgorithm& algorithm, const std::vector<ComparisonProblem>& problems) {
    genetic::Random random{1};
    Tuning best = algorithm.usual();
    std::map<Tuning, double> losses{{best, loss_of(algorithm.with(best), problems)}};
    for (int draw = 0; draw < 1000 && std::ssize(losses) < settings_tried; ++draw) {
        const double share_changed = 2 * std::ssize(losses) < settings_tried ? 1.0 : 0.4;
        Tuning tried = best;
        for (std::size_t knob = 0; knob < tried.size(); ++knob)
            if (const auto& choices = algorithm.knobs[knob].choices; random.chance(share_changed))
                tried[knob] = choices[random.below(choices.size())];
        if (losses.contains(tried)) continue;
        losses[tried] = loss_of(algorithm.with(tried), problems);
        if (losses[tried] < losses[best]) best = tried;
    }
    fmt::print("{} {{{}}}: mean gap {:.2f} % from {:.2f} %\n", algorithm.name,
               fmt::join(best, ", "), 100 * std::exp(losses[best]),
               100 * std::exp(losses[algorithm.usual()]));
}

/// Returns two table cells for all runs on all cases: the share that succeed, and the median gap to
/// the optimum or to the exact front's hypervolume.
std::string summary_of(const Comparison& comparison, const std::string& optimizer) {
    std::vector<double> values;
    double successes = 0.0;
    const bool is_for_front = comparison.cases.front().goals.size() > 1;
    for (const CaseComparison& compared : comparison.cases)
        for (const RunRecord& run :
             std::ranges::find(compared.results, optimizer, &OptimizerResult::optimizer)->runs) {
            successes += run.success ? 1.0 : 0.0;
            values.push_back(
                is_for_front ? 1 - run.value.value_or(0.0)
                             : run.value.value_or(unlimited) / compared.optimum.value_or(1.0) - 1);
        }
    return fmt::format("{:.0f} % | {:.2f} %", 100 * successes / static_cast<double>(values.size()),
                       100 * quantile(values, 0.5));
}

void print_rows(const std::vector<ProblemToCompare>& cases, const Goals& goals, unsigned runs) {
    std::vector<std::string> names = optimizer_names(std::max<std::size_t>(goals.size(), 1));
    std::erase(names, exact_optimizer);
    const SearchOptions search{.max_evaluations = ratings_a_run};
    const Comparison ours = compare_optimizers(cases, {names, runs, goals, search});
    std::vector<ProblemToCompare> problems;
    for (const char* name : {"caputo:1", "caputo:2", "caputo:3"})
        if (const auto problem = caputo::problem_named(name); problem && goals.empty())
            problems.emplace_back(*problem);
    const auto has_tuned = [&](const std::string& name) {
        return std::ranges::count(names, name + "_tuned") > 0;
    };
    std::vector<std::string> shown;
    std::ranges::remove_copy_if(names, std::back_inserter(shown), has_tuned);
    const Comparison theirs = compare_optimizers(problems, {shown, 2 * runs, goals, search});
    for (std::size_t row = 0; row < shown.size(); ++row) {
        const std::string& name = shown[row];
        fmt::print(
            "| `{}`{} | {} | {} |", name, goals.empty() ? "" : ", front", summary_of(ours, name),
            name.ends_with("_tuned") ? summary_of(ours, name.substr(0, name.rfind('_'))) : " | ");
        for (const CaseComparison& compared : theirs.cases) {
            const auto expected = compared.results[row].expected_ratings;
            fmt::print(" {} |", expected ? fmt::format("{:.0f}", *expected) : "never");
        }
        fmt::print("{}\n", goals.empty() ? "" : " | | |");
    }
}

}  // namespace

void tune_rivals(const std::string& basis) {
    for (const Goals& goals : {Goals{}, front_goals()}) {
        const std::vector<ComparisonProblem> problems = training_problems(basis, goals);
        for (const PagmoAlgorithm& algorithm : pagmo_algorithms())
            if (algorithm.for_fronts != goals.empty()) tune(algorithm, problems);
    }
}

void compare_rivals(const std::string& basis) {
    const std::vector<Case> cases = benchmark_cases(basis);
    fmt::print(
        "| Optimizer | Success | Median gap | Untuned: success | Gap | `caputo:1` | `caputo:2` | "
        "`caputo:3` |\n|---|---|---|---|---|---|---|---|\n");
    print_rows({cases.begin(), cases.end()}, {}, 10);
    print_rows({cases.begin(), cases.end()}, front_goals(), 3);
}

}  // namespace hxopt::benchmarks
