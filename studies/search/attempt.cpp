#include "studies/search/attempt.hpp"

#include <algorithm>

#include "core/base/errors.hpp"
#include "optimizers/genetic/evolution.hpp"
#include "studies/search/settlement.hpp"

namespace hxopt {
namespace {

Attempt attempt_once(const Case& held, const SearchOptions& options, SearchBudget& budget) {
    Attempt attempt{held, spaces_for(held, {options.standard || options.is_exact()}), {}};
    SearchOptions granted = options;
    granted.max_evaluations = budget.grant(options.max_evaluations);
    attempt.findings = search_spaces(attempt.spaces, {held.objective}, granted);
    budget.spend(attempt.findings.summary.evaluations);
    attempt.ranked = attempt.findings.merged({held.objective});
    return attempt;
}

Attempt attempt_until_settled(const Case& spec, const SearchOptions& options,
                              SearchBudget& budget) {
    Attempt first = attempt_once(holding(spec, whole_practice(spec)), options, budget);
    if (needs_no_settling(first.spaces, first.ranked) ||
        (options.is_exact() && !first.findings.summary.complete))
        return first;
    const Case settled = settle_practice(spec, budget);
    return settled.held == first.spec.held || budget.is_spent()
               ? first
               : attempt_once(settled, options, budget);
}

/// Inserts `best` in order, ahead of the designs that tie with it. It first removes any copy or
/// mirror image of `best`, and every infeasible design.
void place_among(std::vector<Found>& found, const Found& best, Objective objective) {
    std::erase_if(found, [&](const Found& other) {
        return other.violation > 0.0 || other.objectives.values == best.objectives.values ||
               other.design == best.design;
    });
    const auto value = [&](const Found& each) { return each.objectives[objective]; };
    found.insert(std::ranges::lower_bound(found, value(best), {}, value), best);
}

void merge_exact(Attempt& both, const Attempt& exact) {
    const SearchSummary& proof = exact.findings.summary;
    SearchSummary& summary = both.findings.summary;
    summary.candidates = proof.candidates;
    summary.complete = proof.complete && exact.spaces.spaces.size() == both.spaces.spaces.size();
    summary.proved_optimal = summary.complete && proof.proved_optimal && summary.standard;
    both.standard_spaces = exact.spaces;
    if (proof.proved_optimal) both.standard_optimum = exact.ranked.front();
    for (const Found& best : exact.ranked)
        for (std::size_t kind = 0; kind < both.spaces.spaces.size(); ++kind)
            if (&both.spaces.spaces[kind]->model() == &best.space->model())
                place_among(both.findings.by_space[kind], best, both.spec.objective);
    both.ranked = both.findings.merged({both.spec.objective});
}

}  // namespace

Attempt settled_attempt(const Case& spec, const SearchOptions& options, SearchBudget& budget) {
    if (options.optimizer != both_optimizers) return attempt_until_settled(spec, options, budget);
    SearchOptions exact_options = budget.options_for("exact");
    exact_options.max_evaluations /= 2;
    std::optional<Attempt> exact;
    try {
        if (options.max_evaluations != 1)
            exact = attempt_until_settled(spec, exact_options, budget);
    } catch (const InputError&) {
        // The case's choices make no catalogue, or too large a one. Any other fault is thrown again
        // by the genetic search below.
        exact.reset();
    }
    SearchOptions genetic = options;
    genetic.optimizer = "ga";
    // If only standard designs are searched and their optimum is proved, only the runners-up are
    // left to find.
    const bool is_proved = exact && exact->findings.summary.proved_optimal &&
                           (options.standard || exact->spec.held.has(Rule::standard_sizes));
    genetic.max_evaluations =
        budget.grant(is_proved ? genetic::design_budget / 10 * exact->spaces.spaces.size() : 0);
    if (exact && genetic.max_evaluations == 0 && options.max_evaluations > 0) return *exact;
    Attempt both = exact ? attempt_once(exact->spec, genetic, budget)
                         : attempt_until_settled(spec, genetic, budget);
    both.findings.summary.optimizer = both_optimizers;
    if (exact) merge_exact(both, *exact);
    return both;
}

}  // namespace hxopt
