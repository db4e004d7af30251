#include "studies/search/attempt.hpp"

#include <algorithm>

#include "core/base/errors.hpp"
#include "optimizers/genetic/evolution.hpp"
#include "optimizers/parallel.hpp"

namespace hxopt {
namespace {

Attempt search_once(CaseSpaces spaces, const SearchOptions& options, SearchBudget& budget) {
    const Goals goals{spaces.spaces.front()->solved().spec().objective};
    Attempt made{std::move(spaces), {}};
    SearchOptions granted = options;
    granted.max_evaluations = budget.grant(options.max_evaluations);
    made.findings = search_spaces(made.spaces, goals, granted);
    budget.spend(made.findings.summary.evaluations);
    made.ranked = made.findings.merged(goals);
    return made;
}

/// Runs the exact search with half of any budget, in the spaces of `guide` if there is one. Returns
/// nothing if the case's choices make no catalogue, or too large a one. Any other fault comes up
/// again in the search that follows.
std::optional<Attempt> try_exact(const Case& spec, SearchBudget& budget,
                                 const std::optional<Attempt>& guide = std::nullopt) {
    SearchOptions options = budget.options_for("exact");
    if (options.max_evaluations == 1) return std::nullopt;
    options.max_evaluations /= 2;
    if (guide) options.guides = &guide->findings;
    try {
        return search_once(guide ? guide->spaces : spaces_for(spec, {true}), options, budget);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// Where the catalogue is all there is, and its best is proved, only runners-up are left to find.
Attempt find_runners_up(const CaseSpaces& spaces, SearchOptions genetic, SearchBudget& budget) {
    genetic.max_evaluations = genetic::design_budget / 10 * spaces.spaces.size();
    return search_once(spaces, genetic, budget);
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

void merge_exact(Attempt& both, const Attempt& exact, Objective objective) {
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
                place_among(both.findings.by_space[kind], best, objective);
    both.ranked = both.findings.merged({objective});
}

}  // namespace

Attempt attempt(const Case& spec, const SearchOptions& options, SearchBudget& budget) {
    if (options.optimizer != both_optimizers)
        return search_once(spaces_for(spec, {options.standard || options.is_exact()}), options,
                           budget);
    const bool is_standard = options.standard || spec.practice.standard_sizes;
    SearchOptions genetic = options;
    genetic.optimizer = "ga";
    // With no budget to share, the runners-up come first, because they shorten the proof.
    std::optional<Attempt> runners_up;
    if (spec.practice.standard_sizes && options.max_evaluations == 0)
        runners_up = find_runners_up(spaces_for(spec, {true}), genetic, budget);
    const std::optional<Attempt> exact = try_exact(spec, budget, runners_up);
    const bool is_proved = exact && exact->findings.summary.proved_optimal && is_standard;
    genetic.max_evaluations = budget.grant();
    if (exact && genetic.max_evaluations == 0 && options.max_evaluations > 0) return *exact;
    if (is_proved && !runners_up) runners_up = find_runners_up(exact->spaces, genetic, budget);
    Attempt both = is_proved
                       ? *runners_up
                       : search_once(exact && is_standard ? exact->spaces
                                                          : spaces_for(spec, {options.standard}),
                                     genetic, budget);
    both.findings.summary.optimizer = both_optimizers;
    if (exact) merge_exact(both, *exact, spec.objective);
    return both;
}

std::optional<Rating> best_below(const Case& spec, double to_beat, SearchOptions options,
                                 SearchSummary& summary) {
    options.to_beat = to_beat;
    const CaseSpaces spaces = spaces_for(spec, {true});
    const Findings findings = search_spaces(spaces, {spec.objective}, options);
    summary = findings.summary;
    const std::vector<Found> found = findings.merged({spec.objective});
    return found.empty() ? std::nullopt : std::optional{found.front().rating()};
}

void search_each(
    std::size_t count, std::size_t allowance, SearchBudget& budget,
    const std::function<void(std::size_t index, const SearchOptions&, SearchSummary&)>& search) {
    if (count == 0 || budget.is_spent()) return;
    SearchOptions options = budget.options_for("exact");
    if (options.max_evaluations > 0 && (options.max_evaluations /= count) == 0) return;
    if (allowance > 0 && (options.max_evaluations == 0 || options.max_evaluations > allowance))
        options.max_evaluations = allowance;
    std::vector<SearchSummary> summaries(count);
    for_each_index(count, [&](std::size_t index) { search(index, options, summaries[index]); });
    for (const SearchSummary& summary : summaries) budget.spend(summary.evaluations);
}

Case held_to_rules_of_best(const Case& spec, SearchBudget& budget) {
    if (std::ranges::none_of(preferences_of(spec).values, &Preference::is_priced)) return spec;
    const std::optional<Attempt> single = try_exact(spec, budget);
    const std::optional<Rating> best = single && !single->ranked.empty()
                                           ? std::optional{single->ranked.front().rating()}
                                           : std::nullopt;
    // With no design to go by, the rules are kept unless it is proved that no design meets the
    // limits.
    const bool is_hopeless = !best && single && single->findings.summary.complete;
    Case held = spec;
    for (const RuleInfo& info : rule_table()) {
        double& surcharge = held.practice.surcharges[info.rule];
        const bool is_kept = info.rule != Rule::piping && surcharge > 0.0 &&
                             (best ? best->keeps(info.rule) : !is_hopeless);
        surcharge = is_kept ? unlimited : 0.0;
    }
    return held;
}

}  // namespace hxopt
