#include "studies/search/savings.hpp"

#include <algorithm>
#include <functional>
#include <set>

#include "core/base/errors.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/stages/case_constants.hpp"
#include "optimizers/exact_search.hpp"
#include "studies/search/attempt.hpp"

namespace hxopt {
namespace {

/// On a hard duty the advice would take many times longer than the design, so each search of the
/// large catalogue stops here.
constexpr std::size_t ratings_for_a_saving = 3'000'000;
/// After a proof that took this many ratings, such a search would end before it reached any saving.
constexpr std::size_t ratings_of_a_hard_proof = 50'000'000;

struct Easing {
    Saving saving;
    /// This eases a case. Where it shares the case with other easings it must admit all that it
    /// would alone, and may admit more.
    std::function<void(Case&, bool is_shared)> apply;
    bool is_likely_to_save;
    /// The best design has this much less surcharge in the eased case.
    double surcharge_dropped = 0.0;
};

/// The easings of a group are tried in one search.
using Group = std::vector<Easing*>;

bool concerns_every_type(const std::string& name) {
    return name.ends_with("pressure_drop") || name == "overdesign" || name == "f_factor" ||
           name == "spare_area" || name == "within_correlations" || name == "even_plate_flow" ||
           name == "plate_shear";
}

std::vector<Easing> rules_dropped(const Case& spec, const Rating& best) {
    std::vector<Easing> easings;
    for (const RuleInfo& info : rule_table()) {
        // What a metal that corrodes would save is no saving, and nobody is spared the piping.
        if (!best.is_subject_to[info.rule] || spec.practice.surcharges[info.rule] == 0.0 ||
            info.rule == Rule::suitable_metal || info.rule == Rule::piping)
            continue;
        easings.push_back(
            {{std::string{info.name}, std::string{info.label}, std::string{info.case_key}},
             [rule = info.rule](Case& eased, bool) { eased.practice.surcharges[rule] = 0.0; },
             best.is_close_to[info.rule],
             best.surcharge_for(info.rule)});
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

std::vector<Easing> limits_eased(Case trial, const Rating& best) {
    std::vector<Easing> easings;
    for (const Constraint& constraint : best.constraints) {
        const Range& allowed = constraint.hard;
        const double value = constraint.value;
        const bool is_max = !(allowed.min > 0.0) ? allowed.max < unlimited
                                                 : allowed.max / value < value / allowed.min;
        const double from = is_max ? allowed.max : allowed.min;
        const double to = from * (is_max ? 1.2 : 0.8);
        if (!std::isfinite(from) || !move_bound(trial, constraint.limit, is_max, to)) continue;
        const LimitInfo& info = info_of(constraint.limit);
        // A velocity's default differs between the streams, so a stated one may be tighter for the
        // other.
        const double shared = info.dimension != Dimension::velocity ? to : is_max ? unlimited : 0.0;
        easings.push_back({{std::string{info.name}, std::string{info.label},
                            info.key_of_bound(is_max), info.dimension, from, to},
                           [=, limit = info.id](Case& eased, bool is_shared) {
                               move_bound(eased, limit, is_max, is_shared ? shared : to);
                           },
                           Constraint{info.id, value, allowed}.is_close()});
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
        easings.push_back({std::move(saving),
                           [=](Case& eased, bool) {
                               eased.exchanger = exchanger_name;
                               eased.search[key].choices = {value};
                           },
                           true});
    };
    if (spec.exchanger != any_exchanger && spec.exchanger != exchanger_name) return easings;
    for (const ShellType* type : shell_types())
        if (const ShellSuggestion* suggestion = type->suggestion;
            suggestion != nullptr && !spec.search.contains("tema_type"))
            allow("shell_type", type->name(), {suggestion->name, suggestion->label, ""});
    allow("fins", low_fins, {"low_fins", "low-fin tubes, on a weaker model", ""});
    return easings;
}

/// Most of a search goes into ruling out families of designs that no easing would save. So that is
/// done once, for a case that is at least as easy as each of the others.
std::optional<Shortlist> shortlist_for(Case easiest, const std::vector<Easing>& easings,
                                       double to_beat) {
    for (const Easing& easing : easings)
        if (!easing.saving.is_on_request) easing.apply(easiest, true);
    for (const auto& space : spaces_for(easiest, {true}).spaces)
        if (auto families = shortlist_below(*space->catalogue({}), easiest.objective, to_beat))
            return families;
    return std::nullopt;
}

/// Most easings save nothing, and one search can show that of them all. Only the large catalogue
/// is searched so, which lets the other count its ratings as release 1.0 did.
std::vector<Group> first_groups(const Case& spec, std::vector<Easing>& easings) {
    std::vector<Group> groups;
    Group shared;
    for (Easing& easing : easings) {
        const bool is_alone = !spec.practice.standard_sizes || easing.is_likely_to_save;
        (is_alone ? groups.emplace_back() : shared).push_back(&easing);
    }
    if (!shared.empty()) groups.insert(groups.begin(), shared);
    return groups;
}

/// Gives a group of its own to each easing that this design needs, and keeps the others together.
std::vector<Group> split_by_needs(const Group& group, const Rating& not_eased) {
    std::set<std::string_view> needs;
    for (const Departure& departure : not_eased.departures)
        needs.insert(info_of(departure.rule).name);
    for (const Constraint& constraint : not_eased.constraints)
        if (!constraint.met()) needs.insert(info_of(constraint.limit).name);
    std::vector<Group> parts(1);
    for (Easing* easing : group)
        (needs.contains(easing->saving.name) ? parts.emplace_back() : parts.front())
            .push_back(easing);
    return parts;
}

std::vector<Group> each_alone(const Group& group) {
    std::vector<Group> parts;
    for (Easing* easing : group) parts.push_back({easing});
    return parts;
}

/// Returns the groups that are still to be searched, which are none if no saving is found.
std::vector<Group> search_together(const Group& group, const Case& spec, const Rating& best,
                                   const SearchOptions& options, SearchSummary& summary) {
    Case eased = spec;
    for (const Easing* easing : group) easing->apply(eased, true);
    const auto better = best_below(eased, best.ranked_value() * (1 - 1e-9), options, summary);
    if (!better) return {};
    std::vector<Group> parts = split_by_needs(
        group,
        exchanger_type_named(better->exchanger).model.rate(SolvedCase{spec}, better->design));
    if (parts.size() == 1) return each_alone(group);
    std::erase(parts, Group{});
    return parts;
}

void search_alone(Easing& easing, Case spec, const Rating& best, const SearchOptions& options,
                  SearchSummary& summary) {
    Saving& saving = easing.saving;
    const Objective goal = spec.objective;
    if (!concerns_every_type(saving.name)) spec.exchanger = best.exchanger;
    easing.apply(spec, false);
    const double ranked =
        surcharged(best.objectives, best.surcharge() - easing.surcharge_dropped)[goal];
    try {
        const auto eased =
            best_below(spec, ranked * (saving.is_on_request ? 0.95 : 1 - 1e-9), options, summary);
        // A search that stopped at its allowance has still found a real saving.
        if (!eased || !(summary.complete || spec.practice.standard_sizes)) return;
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
    if (spec.practice.standard_sizes && budget.spent() > ratings_of_a_hard_proof) return {};
    std::vector<Easing> easings = rules_dropped(spec, best);
    std::ranges::move(limits_eased(spec, best), std::back_inserter(easings));
    std::ranges::move(constructions_allowed(spec), std::back_inserter(easings));
    const std::optional<Shortlist> families =
        spec.practice.standard_sizes && !budget.is_spent()
            ? shortlist_for(spec, easings, best.ranked_value())
            : std::nullopt;
    for (std::vector<Group> groups = first_groups(spec, easings); !groups.empty();) {
        std::vector<std::vector<Group>> left(groups.size());
        search_each(groups.size(), spec.practice.standard_sizes ? ratings_for_a_saving : 0, budget,
                    [&](std::size_t index, SearchOptions options, SearchSummary& summary) {
                        const Group& group = groups[index];
                        if (families && !group.front()->saving.is_on_request)
                            options.among = &*families;
                        if (group.size() > 1)
                            left[index] = search_together(group, spec, best, options, summary);
                        else
                            search_alone(*group.front(), spec, best, options, summary);
                    });
        groups.clear();
        for (const std::vector<Group>& parts : left)
            groups.insert(groups.end(), parts.begin(), parts.end());
    }
    std::vector<Saving> savings;
    for (const Easing& easing : easings)
        if (easing.saving.objective > 0.0) savings.push_back(easing.saving);
    std::ranges::stable_sort(savings, std::greater{}, &Saving::objective);
    return savings;
}

}  // namespace hxopt
