#pragma once

#include <optional>
#include <string>
#include <vector>

#include "optimizers/statistics.hpp"
#include "studies/comparison_problem.hpp"

namespace hxopt {

/// The run-length distribution has this many targets. They run from 10 % above the optimum to 0.01
/// %, four to a decade.
constexpr int distribution_targets = 13;

struct ComparisonOptions {
    std::vector<std::string> optimizers;
    unsigned runs = 20;  ///< The runs' seeds count up from search.seed.
    /// If no goals are given for a front, each case is compared on its own objective.
    Goals front_goals;
    SearchOptions search;
    OwnOptimizers own = {};  ///< The list `optimizers` may also name these.
};

/// A CurvePoint holds the quartiles, over the runs, of the best value so far. A quartile is empty
/// while too few runs have found a feasible design.
struct CurvePoint {
    std::size_t ratings = 0;
    std::optional<double> lower;
    std::optional<double> median;
    std::optional<double> upper;
    /// This share counts the pairs of a run and a target in which the run has met the target.
    std::optional<double> targets_met = {};
};

struct OptimizerResult {
    std::string optimizer;
    std::vector<RunRecord> runs;
    double success_rate = 0.0;
    /// An infeasible run counts as the worst of all, so it can leave the best, median and worst
    /// values empty.
    std::optional<double> best;
    std::optional<double> median;
    std::optional<double> worst;
    std::optional<double> median_igd;
    std::optional<double> median_igd_plus;
    double median_seconds = 0.0;
    /// The ratings and seconds to the target are medians over the runs that reached it.
    std::optional<double> ratings_to_target;
    std::optional<double> seconds_to_target;
    /// The expected ratings are those that all runs made until they reached the target or ended,
    /// divided by the number of runs that reached it.
    std::optional<double> expected_ratings;
    double rank = 0.0;  ///< Optimizers are ranked by their medians.
    std::vector<CurvePoint> convergence;
};

struct PairTest {
    std::string first;
    std::string second;
    MannWhitney test;
    /// The p-value is corrected by Holm's method, over all the pairs of one case.
    double corrected_p = 1.0;
    /// The better optimizer is named only if the corrected p-value is below 0.05.
    std::string better = {};
};

struct CaseComparison : ReferenceOptimum {
    std::vector<OptimizerResult> results = {};
    std::vector<PairTest> tests = {};
};

struct Comparison {
    std::vector<CaseComparison> cases;
    std::vector<std::pair<std::string, double>> mean_ranks;  ///< The best comes first.
    std::size_t budget = 0;
    bool standard = false;
    bool interrupted = false;  ///< An interrupted comparison counts only its finished runs.

    double seconds = 0.0;
};

/// Gives every optimizer the same budget of ratings on each problem, and scores it against that
/// problem's proved optimum.
Comparison compare_optimizers(const std::vector<ProblemToCompare>& problems,
                              const ComparisonOptions& options);

}  // namespace hxopt
