#include "studies/search/costs_of_keeping.hpp"

#include <algorithm>

#include "studies/search/attempt.hpp"

namespace hxopt {
namespace {

constexpr std::size_t ratings_for_a_rule = 30'000'000;

/// Most rules are cheap to keep, and a search is the quicker the lower it looks.
std::optional<Rating> best_within_reach(const Case& strict, double ranked_value,
                                        SearchOptions options, SearchSummary& summary) {
    const std::size_t allowance = options.max_evaluations;
    std::optional<Rating> keeping;
    for (const double reach : {1.1, 1.4, CostOfKeeping::reach}) {
        const std::size_t spent = summary.evaluations;
        options.max_evaluations = std::max(allowance, spent + 1) - spent;
        keeping = best_below(strict, reach * ranked_value, options, summary);
        summary.evaluations += spent;
        if (keeping || !summary.complete) break;
    }
    return keeping;
}

}  // namespace

std::vector<CostOfKeeping> find_costs_of_keeping(const Case& spec, const Rating& best,
                                                 SearchBudget& budget) {
    std::vector<CostOfKeeping> costs;
    for (const RuleInfo& info : rule_table())
        if (!best.keeps(info.rule)) costs.push_back({info.rule});
    PerRule<bool> is_proved;
    search_each(
        costs.size(), ratings_for_a_rule, budget,
        [&](std::size_t index, const SearchOptions& options, SearchSummary& summary) {
            CostOfKeeping& cost = costs[index];
            Case strict = spec;
            strict.practice.surcharges[cost.rule] = unlimited;
            const auto keeping = best_within_reach(strict, best.ranked_value(), options, summary);
            is_proved[cost.rule] = summary.complete;
            if (!keeping) return;
            cost.objective = keeping->objectives[spec.objective] - best.objectives[spec.objective];
            cost.summary = keeping->summary;
        });
    std::erase_if(costs, [&](const CostOfKeeping& cost) { return !is_proved[cost.rule]; });
    return costs;
}

}  // namespace hxopt
