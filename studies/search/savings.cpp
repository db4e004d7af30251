#include "studies/search/savings.hpp"

#include <algorithm>

#include "core/base/errors.hpp"
#include "core/case/rules.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/stages/case_constants.hpp"
#include "optimizers/parallel.hpp"

namespace hxopt {
namespace {

struct Easing {
    Case spec;
    Saving saving;
};

bool concerns_every_type(const std::string& name) {
    return name.ends_with("pressure_drop") || name == "overdesign" || name == "f_factor" ||
           name == "spare_area" || name == "within_correlations" || name == "even_plate_flow";
}

std::vector<Easing> rules_dropped(const Case& spec, const Held& held, const Rating& best) {
    std::vector<Easing> easings;
    const auto is_checked = [&](Limit limit) {
        return std::ranges::count(best.constraints, limit, &Constraint::limit) > 0;
    };
    // A metal that corrodes is no real saving, so the rule `suitable_metal` is never dropped.
    for (const RuleInfo& info : rule_table())
        if (held.has(info.rule) && info.rule != Rule::suitable_metal &&
            std::ranges::any_of(info.limits, is_checked))
            easings.push_back(
                {holding(spec, held.with(info.rule, false)),
                 {std::string{info.name}, std::string{info.label}, std::string{info.case_key}}});
    if (const Pace& pace = held.pace_of(best.exchanger);
        pace.tube + pace.shell > 0.0 && is_checked(Limit::tube_velocity))
        easings.push_back(
            {holding(spec, {.rules = held.rules, .takes_more_units = held.takes_more_units}),
             {"least_velocities", "the least velocities", "limits.tube_velocity.min"}});
    return easings;
}

/// Moves one bound of a limit. Returns false if a case cannot move that bound.
bool move_bound(Case& spec, Limit limit, bool is_max, double bound) {
    const auto move = [&](auto& range) {
        (is_max ? range.max : range.min) = bound;
        return true;
    };
    // A minimum velocity that need not be kept counts as a rule, and is not eased as a limit.
    const auto move_velocity = [&](VelocityLimit& range) {
        return (is_max || range.min || !spec.practice.least_velocities_give_way) && move(range);
    };
    StatedLimits& limits = spec.limits;
    switch (limit) {
        case Limit::hot_pressure_drop:
            return (spec.streams.hot.max_pressure_drop = bound) > 0.0;
        case Limit::cold_pressure_drop:
            return (spec.streams.cold.max_pressure_drop = bound) > 0.0;
        case Limit::overdesign:
            return !spec.held.has(Rule::spare_area) && bound > 0.0 && move(limits.overdesign);
        case Limit::f_factor:
            return move(limits.f_factor);
        case Limit::tube_velocity:
            return move_velocity(limits.tube_velocity);
        case Limit::shell_velocity:
            return move_velocity(limits.shell_velocity);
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

std::vector<Easing> limits_eased(const Case& held, const Rating& best) {
    std::vector<Easing> easings;
    for (const auto& [limit, value, allowed] : best.constraints) {
        const bool is_max = !(allowed.min > 0.0) ? allowed.max < unlimited
                                                 : allowed.max / value < value / allowed.min;
        const double from = is_max ? allowed.max : allowed.min;
        const double to = from * (is_max ? 1.2 : 0.8);
        Case eased = held;
        if (!move_bound(eased, limit, is_max, to)) continue;
        const LimitInfo& info = info_of(limit);
        easings.push_back({std::move(eased),
                           {std::string{info.name}, std::string{info.label},
                            info.key_of_bound(is_max), info.dimension, from, to}});
    }
    return easings;
}

std::vector<Easing> constructions_allowed(const Case& held) {
    using namespace shell_and_tube;
    std::vector<Easing> easings;
    const auto allow = [&](const char* key, const std::string& value, Saving saving) {
        if (held.search.contains(key)) return;
        saving.case_key = text("search.", key);
        saving.is_on_request = true;
        Easing& easing = easings.emplace_back(Easing{held, std::move(saving)});
        easing.spec.exchanger = exchanger_name;
        easing.spec.search[key].choices = {value};
    };
    if (held.exchanger != any_exchanger && held.exchanger != exchanger_name) return easings;
    for (const ShellType* type : shell_types())
        if (const ShellSuggestion* suggestion = type->suggestion;
            suggestion != nullptr && !held.search.contains("tema_type"))
            allow("shell_type", type->name(), {suggestion->name, suggestion->label, ""});
    allow("fins", low_fins, {"low_fins", "low-fin tubes, on a weaker model", ""});
    return easings;
}

/// Returns the eased case's standard spaces, or nothing if a construction that is searched only on
/// request cannot serve the case.
std::optional<CaseSpaces> spaces_of(const Easing& easing) {
    try {
        return spaces_for(easing.spec, {true});
    } catch (const InputError&) {
        if (!easing.saving.is_on_request) throw;
        return std::nullopt;
    }
}

}  // namespace

std::vector<Saving> find_savings(const Case& spec, const Held& held, const Rating& best,
                                 SearchBudget& budget) {
    std::vector<Easing> easings = rules_dropped(spec, held, best);
    std::ranges::move(limits_eased(holding(spec, held), best), std::back_inserter(easings));
    std::ranges::move(constructions_allowed(holding(spec, held)), std::back_inserter(easings));
    if (easings.empty() || budget.is_spent()) return {};
    SearchOptions options = budget.options_for("exact");
    if (options.max_evaluations > 0 && (options.max_evaluations /= easings.size()) == 0) return {};

    std::vector<std::size_t> ratings(easings.size());
    for_each_index(easings.size(), [&](std::size_t index) {
        Easing& easing = easings[index];
        const bool is_on_request = easing.saving.is_on_request;
        if (!is_on_request && !concerns_every_type(easing.saving.name))
            easing.spec.exchanger = best.exchanger;
        const auto spaces = spaces_of(easing);
        if (!spaces) return;
        SearchOptions own = options;
        own.to_beat = best.objectives[spec.objective] * (is_on_request ? 0.95 : 1 - 1e-9);
        const Findings findings = search_spaces(*spaces, {spec.objective}, own);
        ratings[index] = findings.summary.evaluations;
        if (!findings.summary.proved_optimal) return;
        const Rating eased = findings.merged({spec.objective}).front().rating();
        easing.saving.objective =
            best.objectives[spec.objective] - eased.objectives[spec.objective];
        easing.saving.yearly = best.objectives[Objective::total_annual_cost] -
                               eased.objectives[Objective::total_annual_cost];
        easing.saving.summary = eased.summary;
    });
    std::vector<Saving> savings;
    for (std::size_t index = 0; index < easings.size(); ++index) {
        budget.spend(ratings[index]);
        if (easings[index].saving.objective > 0.0) savings.push_back(easings[index].saving);
    }
    std::ranges::stable_sort(savings, std::greater{}, &Saving::objective);
    return savings;
}

}  // namespace hxopt
