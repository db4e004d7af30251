#pragma once

#include <optional>
#include <string>
#include <vector>

#include "optimizers/statistics.hpp"
#include "studies/comparison_problem.hpp"

namespace hxopt {

/// The targets of the run-length distribution: from 10 % above the optimum to 0.01 %, four to a
/// decade.
constexpr int distribution_targets = 13;

struct ComparisonOptions {
    std::vector<std::string> optimizers;
    unsigned runs = 20;  ///< seeds count up from search.seed
    Goals front_goals;   ///< empty compares on each case's own objective
    SearchOptions search;
    OwnOptimizers own = {};  ///< `optimizers` may name these too
};

/// Quartiles, over the runs, of the best value so far. Each is empty while too few are feasible.
struct CurvePoint {
    std::size_t ratings = 0;
    std::optional<double> lower;
    std::optional<double> median;
    std::optional<double> upper;
    std::optional<double> targets_met = {};  ///< the share of all pairs of a run and a target
};

struct OptimizerResult {
    std::string optimizer;
    std::vector<RunRecord> runs;
    double success_rate = 0.0;
    /// An infeasible run counts as worst of all, so it can leave these empty.
    std::optional<double> best;
    std::optional<double> median;
    std::optional<double> worst;
    std::optional<double> median_igd;
    std::optional<double> median_igd_plus;
    double median_seconds = 0.0;
    std::optional<double> ratings_to_target;  ///< median over the runs that got there
    std::optional<double> seconds_to_target;
    /// Those of all runs until they got there, or else ended, over the runs that got there.
    std::optional<double> expected_ratings;
    double rank = 0.0;  ///< by median
    std::vector<CurvePoint> convergence;
};

struct PairTest {
    std::string first;
    std::string second;
    MannWhitney test;
    double corrected_p = 1.0;  ///< by Holm's method, for all the pairs of one case
    std::string better = {};   ///< empty unless that is below 0.05
};

struct CaseComparison : ReferenceOptimum {
    std::vector<OptimizerResult> results = {};
    std::vector<PairTest> tests = {};
};

struct Comparison {
    std::vector<CaseComparison> cases;
    std::vector<std::pair<std::string, double>> mean_ranks;  ///< best first
    std::size_t budget = 0;
    bool standard = false;
    bool interrupted = false;  ///< then only the runs that had finished count

    double seconds = 0.0;
};

/// Every optimizer gets the same budget of ratings on the same problem, and is scored against its
/// proved optimum.
Comparison compare_optimizers(const std::vector<ProblemToCompare>& problems,
                              const ComparisonOptions& options);

}  // namespace hxopt
