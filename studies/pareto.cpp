#include "studies/pareto.hpp"

#include <algorithm>
#include <set>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "optimizers/indicators.hpp"
#include "studies/search/attempt.hpp"

namespace hxopt {

void require_front_goals(const Goals& goals) {
    if (goals.size() >= 2 && goals.size() <= 3 &&
        std::set(goals.begin(), goals.end()).size() == goals.size())
        return;
    std::vector<std::string_view> names;
    for (const Objective goal : goals) names.push_back(info_of(goal).name);
    throw InputError{"--objectives", join(names, ","), "must be two or three different objectives"};
}

ParetoStudy find_front(const Case& stated, const Goals& goals, const SearchOptions& options) {
    require_front_goals(goals);
    SearchBudget budget{options};
    const Case spec = held_to_rules_of_best(stated, budget);
    SearchOptions rest = options;
    rest.max_evaluations = budget.grant();
    const CaseSpaces spaces = spaces_for(spec, {options.standard || options.is_exact()});
    const Findings findings = search_spaces(spaces, goals, rest);
    ParetoStudy study;
    study.goals = goals;
    study.notices = spaces.notices;
    budget.spend(findings.summary.evaluations);
    study.compares_types = spec.exchanger == any_exchanger;
    study.search = findings.summary;
    const SolvedCase solved{stated};
    for (const Found& found : findings.merged(goals))
        study.front.push_back(rating_of(found, solved));
    record_catalogues(study.search, spaces,
                      study.front.empty() ? "" : study.front.front().exchanger);
    if (study.front.empty()) {
        study.failure = explain_failure(spec, spaces, findings, budget, true);
        budget.settle(study.search);
        return study;
    }
    const auto least = [&](Objective goal) {
        const auto value = [&](const Rating& rating) { return rating.objectives[goal]; };
        return static_cast<std::size_t>(std::ranges::min_element(study.front, {}, value) -
                                        study.front.begin());
    };
    for (const Objective goal : goals) study.extremes.push_back(least(goal));
    study.least_annual_cost = least(Objective::total_annual_cost);
    const GoalTable table = goal_table(study.front, goals);
    study.knee = knee_of(table);
    study.hypervolume = hypervolume(table, table);
    budget.settle(study.search);
    return study;
}

}  // namespace hxopt
