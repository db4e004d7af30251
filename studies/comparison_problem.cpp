#include "studies/comparison_problem.hpp"

#include <algorithm>

#include "optimizers/indicators.hpp"
#include "optimizers/optimizer_table.hpp"
#include "studies/search/attempt.hpp"

namespace hxopt {

ComparisonProblem::ComparisonProblem(const ProblemToCompare& problem, const Goals& front_goals,
                                     const SearchOptions& options) {
    if (const auto* stated = std::get_if<caputo::Problem>(&problem)) {
        const caputo::Proof proof = caputo::prove_optimum(*stated);
        m_literature = caputo::space_of(*stated);
        m_reference_optimum = {stated->name,       {Objective::total_annual_cost},
                               proof.cost,         "",
                               proof.sizes.size(), proof};
    } else {
        const Case& spec = std::get<Case>(problem);
        SearchBudget budget{{.stop = options.stop}};
        prepare(front_goals.empty() ? spec : held_to_rules_of_best(spec, budget), front_goals,
                options);
    }
}

void ComparisonProblem::prepare(const Case& spec, const Goals& front_goals,
                                const SearchOptions& options) {
    const Goals goals = front_goals.empty() ? Goals{spec.objective} : front_goals;
    m_reference_optimum = {.name = spec.name, .goals = goals, .basis = spec.basis};
    m_standard = spaces_for(spec, {true});
    m_open = options.standard ? m_standard : spaces_for(spec, {});
    for (const auto& space : m_open.spaces)
        m_reference_optimum.variables = std::max<std::size_t>(
            m_reference_optimum.variables, std::ranges::count_if(space->genes(), &Gene::is_free));
    const Findings proof =
        search_spaces(m_standard, goals,
                      {.optimizer = std::string{exact_optimizer}, .top = 1, .stop = options.stop});
    if (!proof.summary.proved_optimal) return;
    m_reference = goal_table(proof.merged(goals), goals);
    m_reference_optimum.optimum =
        is_for_front() ? hypervolume(m_reference, m_reference) : m_reference.front().front();
}

RunRecord ComparisonProblem::run(const SearchOptions& options) const {
    const Goals& goals = m_reference_optimum.goals;
    RunRecord record;
    record.seed = options.seed;
    if (m_literature) {
        const RunSettings settings{options.seed, options.max_evaluations, options.stop};
        RunOutcome outcome = run_chosen(options, m_literature, goals, settings);
        record.evaluations = outcome.ratings;
        record.seconds = settings.clock.seconds();
        record.history = std::move(outcome.history);
        score(record);
        return record;
    }
    const Findings findings =
        search_spaces(options.is_exact() ? m_standard : m_open, goals, options);
    record.evaluations = findings.summary.evaluations;
    record.seconds = findings.summary.seconds;
    if (!is_for_front()) {
        record.history = findings.summary.history;
        score(record);
    } else if (m_reference_optimum.optimum) {
        const GoalTable found = goal_table(findings.merged(goals), goals);
        record.value = hypervolume(found, m_reference) / *m_reference_optimum.optimum;
        record.success = *record.value >= success_hypervolume;
        if (found.empty()) return record;
        record.igd = inverted_generational_distance(found, m_reference);
        record.igd_plus = igd_plus(found, m_reference);
    }
    return record;
}

void ComparisonProblem::score(RunRecord& record) const {
    if (record.history.empty()) return;
    record.value = record.history.back().value;
    // If the catalogue has no feasible design, any feasible design meets the target.
    const double target = m_reference_optimum.optimum.value_or(unlimited) * (1 + success_gap);
    const auto step = std::ranges::find_if(
        record.history, [&](const Improvement& each) { return each.value <= target; });
    record.success = step != record.history.end();
    if (record.success) record.reached = *step;
}

}  // namespace hxopt
