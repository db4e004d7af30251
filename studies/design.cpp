#include "studies/design.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "optimizers/genetic/evolution.hpp"
#include "problems/shell_and_tube/choices/table_options.hpp"
#include "studies/search/practice.hpp"

namespace hxopt {
namespace {

std::vector<TypeResult> results_by_type(const CaseSpaces& spaces, const Findings& findings) {
    std::vector<TypeResult> kinds;
    for (std::size_t i = 0; i < spaces.spaces.size(); ++i) {
        const std::vector<Found>& found = findings.by_space[i];
        TypeResult& kind = kinds.emplace_back();
        kind.exchanger = spaces.spaces[i]->model().name();
        if (!found.empty() && found.front().violation == 0.0)
            kind.best = rating_of(found.front());
        else
            kind.note = Message::of("no feasible design found");
    }
    for (const SkippedType& skipped : spaces.skipped)
        kinds.push_back({skipped.exchanger, std::nullopt, skipped.reason});
    return kinds;
}

void compare_prices(DesignStudy& study, const Case& spec, bool redesigns, SearchBudget& budget) {
    const Rating& winner = study.best.value();
    const Rating* second = nullptr;
    for (TypeResult& kind : study.kinds) {
        if (!kind.best || kind.exchanger == winner.exchanger) continue;
        kind.winning_price_factor = price_factor_for(*kind.best, spec, winner.ranked_value());
        if (second == nullptr || kind.best->ranked_value() < second->ranked_value())
            second = &*kind.best;
    }
    if (second != nullptr)
        study.price_margin = find_price_margin(spec, winner, *second, redesigns, budget);
}

Rating rating_with_search_notices(const Found& found) {
    Rating rating = rating_of(found);
    constexpr double large_overdesign = 0.6;
    const Case& spec = found.space->solved().spec();
    if (spec.practice.screens_service &&
        rating.overdesign > std::max(large_overdesign, 2 * spec.limits.overdesign.min))
        rating.notices.add("large_overdesign", "limits.overdesign.max", "The design has ",
                           std::round(100 * rating.overdesign),
                           " % more area than the duty needs, because that lowers its pressure "
                           "drop or meets another limit. It will need more control at part load.");
    for (const Axis* axis : found.space->edges_reached_by(found.design))
        rating.notices.add("search_edge", "search." + axis->key, axis->key, " is at the ",
                           axis->range.max, " where the search stops by default; a higher search.",
                           axis->key, ".max may give a better design.");
    return rating;
}

/// Returns true if the standard catalogue has a feasible design. Advice to relax a limit would be
/// wrong if the search had merely stopped too soon.
bool has_feasible_standard_design(const Case& spec, SearchBudget& budget) {
    if (budget.is_spent()) return false;
    try {
        const SearchSummary summary =
            search_spaces(spaces_for(spec, {true}), {spec.objective}, budget.options_for("exact"))
                .summary;
        budget.spend(summary.evaluations);
        return !summary.history.empty();
    } catch (const InputError&) {
        return false;  // The case's ranges hold no standard size.
    }
}

std::optional<Found> nearest_of(const Findings& findings) {
    std::optional<Found> nearest;
    for (const std::vector<Found>& found : findings.by_space)
        if (!found.empty() && (!nearest || found.front().violation < nearest->violation))
            nearest = found.front();
    return nearest;
}

/// Returns a number of equal trains that can share flows too large for any one design. The excess
/// pressure drop of the nearest design suggests the first number to try.
std::optional<int> trains_needed(const Case& spec, const Rating& nearest, SearchBudget& budget) {
    double excess = 0.0;
    for (const Side side : both_sides)
        excess = std::max(excess, nearest.streams[side].pressure_drop /
                                      SolvedCase{spec}.allowed_pressure_drop(side));
    if (!(excess > 1.0)) return std::nullopt;
    int trains = 2;
    while (trains < 256 && 6 * trains < std::sqrt(excess)) trains *= 2;
    for (int doubling = 0; doubling < 4 && !budget.is_spent(); ++doubling, trains *= 2) {
        Case one = spec;
        auto& [hot, cold] = one.streams;
        for (std::optional<double>* share : {&hot.mass_flow, &hot.volume_flow, &cold.mass_flow,
                                             &cold.volume_flow, &one.balance.duty})
            if (*share) **share /= trains;
        if (!attempt(one, budget.options_for("exact"), budget).ranked.empty()) return trains;
    }
    return std::nullopt;
}

/// Returns why no exchanger of any type could serve, or nothing if one may. No plate stands a
/// temperature that no tube does.
Message obstacle_to(const Case& spec) {
    return shell_and_tube::objection(SolvedCase{spec});
}

}  // namespace

DesignStudy explain_failure(const Case& spec, const CaseSpaces& spaces, const Findings& findings,
                            SearchBudget& budget, bool seek_remedies) {
    DesignStudy study;
    study.search = findings.summary;
    auto nearest = nearest_of(findings);
    // The exact search rates no infeasible design in full, so the genetic algorithm finds the
    // nearest one.
    if (!nearest && findings.summary.complete && !budget.is_spent()) {
        const Findings near =
            search_spaces(spaces, {spec.objective},
                          budget.options_for("ga", genetic::design_budget * spaces.spaces.size()));
        budget.spend(near.summary.evaluations);
        nearest = nearest_of(near);
    }
    if (nearest)
        study.best = rating_with_search_notices(most_sensible(*nearest, spec.objective, budget));
    if (nearest && seek_remedies) {
        study.missed_a_design =
            !findings.summary.complete && has_feasible_standard_design(spec, budget);
        if (!study.missed_a_design && !budget.is_spent())
            study.remedies = find_remedies(spec, *study.best, findings.summary.standard, budget);
        // The textbook basis keeps the answers of release 1.0, and so its advice.
        if (!study.missed_a_design && spec.practice.standard_sizes)
            study.search_remedies = find_search_remedies(spec, *study.best, budget);
    }
    study.ran_out = budget.is_spent();
    budget.settle(study.search);
    return study;
}

DesignStudy find_design(const Case& spec, const SearchOptions& options, Advice advice) {
    SearchBudget budget{options};
    if (Message obstacle = obstacle_to(spec); !obstacle.empty()) {
        DesignStudy refused;
        refused.obstacle = std::move(obstacle);
        refused.search.optimizer = options.optimizer;
        refused.search.seed = options.seed;
        return refused;
    }
    const Attempt made = attempt(spec, options, budget);
    const std::vector<Found>& ranked = made.ranked;
    DesignStudy study;
    if (ranked.empty()) {
        study = explain_failure(spec, made.spaces, made.findings, budget, advice != Advice::none);
        if (advice != Advice::none && study.best && study.remedies.empty() &&
            study.search_remedies.empty() && study.search.complete)
            study.trains = trains_needed(spec, *study.best, budget);
    } else {
        study.search = made.findings.summary;
        study.best = rating_with_search_notices(ranked.front());
        for (std::size_t i = 1; i < std::min(options.top, ranked.size()); ++i)
            study.alternatives.push_back(rating_of(ranked[i]));
    }
    if (const auto& optimum = made.standard_optimum) {
        if (!study.search.standard)
            study.standard_optimum = optimum->rating().objectives[spec.objective];
        if (advice == Advice::remedies_and_savings) {
            const Rating best = optimum->rating();
            study.savings = find_savings(spec, best, budget);
            study.costs_of_keeping = find_costs_of_keeping(spec, best, budget);
        }
    }
    if (spec.exchanger == any_exchanger) study.kinds = results_by_type(made.spaces, made.findings);
    if (study.feasible())
        compare_prices(study, spec,
                       advice == Advice::remedies_and_savings && study.search.proved_optimal,
                       budget);
    if (study.best) study.best->notices.append(made.spaces.notices);
    record_catalogues(study.search,
                      made.standard_spaces.spaces.empty() ? made.spaces : made.standard_spaces,
                      study.best ? study.best->exchanger : "");
    budget.settle(study.search);
    return study;
}

void record_catalogues(SearchSummary& summary, const CaseSpaces& spaces, std::string_view first) {
    for (const auto& space : spaces.spaces)
        summary.catalogues.emplace_back(space->model().name(), space->extent());
    std::stable_partition(summary.catalogues.begin(), summary.catalogues.end(),
                          [&](const auto& each) { return each.first == first; });
}

}  // namespace hxopt
