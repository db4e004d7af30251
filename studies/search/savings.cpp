#include "studies/search/savings.hpp"

#include <algorithm>

#include "core/base/errors.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/stages/case_constants.hpp"
#include "optimizers/exact_search.hpp"
#include "optimizers/parallel.hpp"
#include "studies/search/attempt.hpp"

namespace hxopt {
namespace {

/// On a hard duty the advice would take many times longer than the design, so each of its searches
/// stops here.
constexpr std::size_t ratings_for_a_saving = 3'000'000;
constexpr std::size_t ratings_for_a_rule = 30'000'000;

struct Easing {
    Case spec;
    Saving saving;
    /// The best design has this much less surcharge in the eased case.
    double surcharge_dropped = 0.0;
};

bool concerns_every_type(const std::string& name) {
    return name.ends_with("pressure_drop") || name == "overdesign" || name == "f_factor" ||
           name == "spare_area" || name == "within_correlations" || name == "even_plate_flow";
}

std::vector<Easing> rules_dropped(const Case& spec, const Rating& best) {
    std::vector<Easing> easings;
    for (const RuleInfo& info : rule_table()) {
        // What a metal that corrodes would save is no saving, and nobody is spared the piping.
        if (!best.is_subject_to[info.rule] || spec.practice.surcharges[info.rule] == 0.0 ||
            info.rule == Rule::suitable_metal || info.rule == Rule::piping)
            continue;
        easings.push_back(
            {spec,
             {std::string{info.name}, std::string{info.label}, std::string{info.case_key}},
             best.surcharge_for(info.rule)});
        easings.back().spec.practice.surcharges[info.rule] = 0.0;
    }
    return easings;
}

/// Moves one bound of a limit. Returns false if a case cannot move that bound.
bool move_bound(Case& spec, Limit limit, bool is_max, double bound) {
    const auto move = [&](auto& range) {
        (is_max ? range.max : range.min) = bound;
        return true;
    };
    StatedLimits& limits = spec.limits;
    switch (limit) {
        case Limit::hot_pressure_drop:
            return (spec.streams.hot.max_pressure_drop = bound) > 0.0;
        case Limit::cold_pressure_drop:
            return (spec.streams.cold.max_pressure_drop = bound) > 0.0;
        case Limit::overdesign:
            return bound > 0.0 && move(limits.overdesign);
        case Limit::f_factor:
            return move(limits.f_factor);
        case Limit::tube_velocity:
            return move(limits.tube_velocity);
        case Limit::shell_velocity:
            return move(limits.shell_velocity);
        case Limit::window_velocity:
            return move(limits.window_velocity);
        case Limit::baffle_spacing_ratio:
            return move(limits.baffle_spacing_ratio);
        case Limit::baffle_spacing:
            return move(limits.baffle_spacing);
        case Limit::length_to_diameter:
            return move(limits.length_to_diameter);
        default:
            return false;
    }
}

/// Returns the case with each limit eased in turn, and eases them all in `easiest`.
std::vector<Easing> limits_eased(const Case& spec, const Rating& best, Case& easiest) {
    std::vector<Easing> easings;
    for (const auto& [limit, value, with_rules, allowed] : best.constraints) {
        const bool is_max = !(allowed.min > 0.0) ? allowed.max < unlimited
                                                 : allowed.max / value < value / allowed.min;
        const double from = is_max ? allowed.max : allowed.min;
        const double to = from * (is_max ? 1.2 : 0.8);
        Case eased = spec;
        if (!std::isfinite(from) || !move_bound(eased, limit, is_max, to)) continue;
        // A velocity's default differs between the streams, so a stated one may be tighter for the
        // other.
        const bool is_velocity = info_of(limit).dimension == Dimension::velocity;
        move_bound(easiest, limit, is_max, !is_velocity ? to : is_max ? unlimited : 0.0);
        const LimitInfo& info = info_of(limit);
        easings.push_back({std::move(eased),
                           {std::string{info.name}, std::string{info.label},
                            info.key_of_bound(is_max), info.dimension, from, to}});
    }
    return easings;
}

std::vector<Easing> constructions_allowed(const Case& spec) {
    using namespace shell_and_tube;
    std::vector<Easing> easings;
    const auto allow = [&](const char* key, const std::string& value, Saving saving) {
        if (spec.search.contains(key)) return;
        saving.case_key = text("search.", key);
        saving.is_on_request = true;
        Easing& easing = easings.emplace_back(Easing{spec, std::move(saving)});
        easing.spec.exchanger = exchanger_name;
        easing.spec.search[key].choices = {value};
    };
    if (spec.exchanger != any_exchanger && spec.exchanger != exchanger_name) return easings;
    for (const ShellType* type : shell_types())
        if (const ShellSuggestion* suggestion = type->suggestion;
            suggestion != nullptr && !spec.search.contains("tema_type"))
            allow("shell_type", type->name(), {suggestion->name, suggestion->label, ""});
    allow("fins", low_fins, {"low_fins", "low-fin tubes, on a weaker model", ""});
    return easings;
}

/// Runs `search(index, options, summary)` for each of several exact searches, which share what is
/// left of the budget. None gets more than `allowance` ratings, unless that is 0.
template <class Search>
void search_each(std::size_t count, std::size_t allowance, SearchBudget& budget,
                 const Search& search) {
    if (count == 0 || budget.is_spent()) return;
    SearchOptions options = budget.options_for("exact");
    if (options.max_evaluations > 0 && (options.max_evaluations /= count) == 0) return;
    if (allowance > 0 && (options.max_evaluations == 0 || options.max_evaluations > allowance))
        options.max_evaluations = allowance;
    std::vector<SearchSummary> summaries(count);
    for_each_index(count, [&](std::size_t index) { search(index, options, summaries[index]); });
    for (const SearchSummary& summary : summaries) budget.spend(summary.evaluations);
}

/// Most of a search goes into ruling out families of designs that no easing would save. So that is
/// done once, for a case that is at least as easy as each of the others.
std::optional<Shortlist> shortlist_for(const Case& easiest, double to_beat) {
    for (const auto& space : spaces_for(easiest, {true}).spaces)
        if (auto families = shortlist_below(*space->catalogue({}), easiest.objective, to_beat))
            return families;
    return std::nullopt;
}

void find_saving(Easing& easing, const Rating& best, SearchOptions options,
                 SearchSummary& summary) {
    Saving& saving = easing.saving;
    if (saving.is_on_request) options.among = nullptr;
    const Objective goal = easing.spec.objective;
    if (!saving.is_on_request && !concerns_every_type(saving.name))
        easing.spec.exchanger = best.exchanger;
    const double ranked =
        surcharged(best.objectives, best.surcharge() - easing.surcharge_dropped)[goal];
    try {
        const auto eased = best_below(
            easing.spec, ranked * (saving.is_on_request ? 0.95 : 1 - 1e-9), options, summary);
        // A search that stopped at its own allowance has still found a real saving.
        if (!eased || !(summary.complete || options.max_evaluations == ratings_for_a_saving))
            return;
        saving.objective = best.objectives[goal] - eased->objectives[goal];
        saving.yearly = best.objectives[Objective::total_annual_cost] -
                        eased->objectives[Objective::total_annual_cost];
        saving.summary = eased->summary;
    } catch (const InputError&) {
        // A construction on request may be unable to serve the case.
        if (!saving.is_on_request) throw;
    }
}

}  // namespace

std::vector<Saving> find_savings(const Case& spec, const Rating& best, SearchBudget& budget) {
    std::vector<Easing> easings = rules_dropped(spec, best);
    Case easiest = spec;
    for (const Easing& easing : easings)
        for (const RuleInfo& info : rule_table())
            if (easing.spec.practice.surcharges[info.rule] == 0.0)
                easiest.practice.surcharges[info.rule] = 0.0;
    std::ranges::move(limits_eased(spec, best, easiest), std::back_inserter(easings));
    std::ranges::move(constructions_allowed(spec), std::back_inserter(easings));
    const std::optional<Shortlist> families = spec.practice.standard_sizes && !budget.is_spent()
                                                  ? shortlist_for(easiest, best.ranked_value())
                                                  : std::nullopt;
    search_each(easings.size(), spec.practice.standard_sizes ? ratings_for_a_saving : 0, budget,
                [&](std::size_t index, SearchOptions options, SearchSummary& summary) {
                    options.among = families ? &*families : nullptr;
                    find_saving(easings[index], best, options, summary);
                });
    std::vector<Saving> savings;
    for (const Easing& easing : easings)
        if (easing.saving.objective > 0.0) savings.push_back(easing.saving);
    std::ranges::stable_sort(savings, std::greater{}, &Saving::objective);
    return savings;
}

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
            std::optional<Rating> keeping;
            // Most rules are cheap to keep, and a search is the quicker the lower it looks.
            for (const double reach : {1.1, 1.4, CostOfKeeping::reach})
                if (!keeping && (reach == 1.1 || summary.complete)) {
                    const std::size_t spent = summary.evaluations;
                    SearchOptions rest = options;
                    rest.max_evaluations = std::max(options.max_evaluations, spent + 1) - spent;
                    keeping = best_below(strict, reach * best.ranked_value(), rest, summary);
                    summary.evaluations += spent;
                }
            is_proved[cost.rule] = summary.complete;
            if (!keeping) return;
            cost.objective = keeping->objectives[spec.objective] - best.objectives[spec.objective];
            cost.summary = keeping->summary;
        });
    std::erase_if(costs, [&](const CostOfKeeping& cost) { return !is_proved[cost.rule]; });
    return costs;
}

}  // namespace hxopt
