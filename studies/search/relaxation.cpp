#include "studies/search/relaxation.hpp"

#include <algorithm>
#include <cmath>

#include "optimizers/genetic/evolution.hpp"

namespace hxopt {
namespace {

/// This wrapper changes a design space's scores before an optimizer sees them.
class RescoredSpace final : public SearchSpace {
public:
    RescoredSpace(const DesignSpace& space, std::function<void(Score&)> change)
        : m_space(space), m_change(std::move(change)) {}

    [[nodiscard]] const std::vector<Gene>& genes() const override { return m_space.genes(); }
    [[nodiscard]] Identity identify(const Genome& genome) const override {
        return m_space.identify(genome);
    }
    [[nodiscard]] double log_oversize(const Score& score) const override {
        return m_space.log_oversize(score);
    }
    bool scale_area(Genome& genome, double factor) const override {
        return m_space.scale_area(genome, factor);
    }

    [[nodiscard]] Score evaluate(const Genome& genome) const override {
        Score score = m_space.evaluate(genome);
        m_change(score);
        return score;
    }

private:
    const DesignSpace& m_space;
    std::function<void(Score&)> m_change;
};

/// Returns the best design that is feasible by the changed scores, if the genetic algorithm finds
/// one.
std::optional<Design> best_rescored(const DesignSpace& space, Objective goal,
                                    std::function<void(Score&)> change, SearchBudget& budget) {
    if (budget.is_spent()) return std::nullopt;
    // Standard sizes leave no continuous values to polish, and so need fewer ratings.
    const std::size_t share = space.solved().spec().practice.standard_sizes ? 5 : 2;
    const SearchOptions options = budget.options_for("ga", genetic::design_budget / share);
    const RunOutcome outcome = genetic::evolve(
        RescoredSpace{space, std::move(change)}, {goal},
        {.seed = options.seed, .budget = options.max_evaluations, .stop = options.stop});
    budget.spend(outcome.ratings);
    return outcome.best.empty() || !outcome.best.front().feasible()
               ? std::nullopt
               : space.design(outcome.best.front().genome);
}

/// Turns one limit's excess from a constraint into the value of `goal`.
void score_by_excess(Score& score, Limit limit, Objective goal) {
    double& excess = score.excess[static_cast<std::size_t>(limit)];
    if (excess >= Score::worst_excess) return;
    score.objectives[goal] = 1 + std::max(excess, 0.0);
    score.surcharge = 0.0;
    excess = 0.0;
    score.violation = 0.0;
    for (const double other : score.excess) score.violation += std::max(other, 0.0);
}

/// Returns true if a case can relax this limit far enough. Less area than the duty needs is no
/// remedy, so the overdesign is relaxed only down to 0.
bool can_relax(const Constraint& constraint) {
    return !info_of(constraint.limit).case_key.empty() &&
           (constraint.limit != Limit::overdesign || constraint.value >= 0.0) &&
           (constraint.limit != Limit::f_factor || constraint.value > 0.0);
}

/// Returns the relaxation with a margin of 0.5 %, so that a new search need not find the very same
/// design.
Relaxation relaxation_for(const Constraint& broken) {
    const bool is_maximum = broken.value > broken.allowed.max;
    const double wanted = broken.value * (is_maximum ? 1.005 : 0.995);
    const double digits = wanted > 0.0 ? std::pow(10.0, 2 - std::floor(std::log10(wanted))) : 1.0;
    return {broken.limit, is_maximum, is_maximum ? broken.allowed.max : broken.allowed.min,
            (is_maximum ? std::ceil(wanted * digits) : std::floor(wanted * digits)) / digits};
}

/// Returns the relaxations that admit this design. The remedy is empty if the design breaks a limit
/// that cannot be relaxed, or if a pressure drop exceeds its stream's pressure.
Remedy remedy_for(const SolvedCase& solved, const Rating& rating) {
    for (const Side side : both_sides)
        if (rating.streams[side].pressure_drop > solved.pressure(side)) return {};
    Remedy remedy;
    for (const Constraint& constraint : rating.constraints) {
        if (constraint.met()) continue;
        if (!can_relax(constraint)) return {};
        remedy.push_back(relaxation_for(constraint));
    }
    return remedy;
}

double size_of(const Remedy& remedy) {
    const Relaxation& only = remedy.front();
    return std::abs(std::log((std::abs(only.to) + 1e-3) / (std::abs(only.from) + 1e-3)));
}

Remedy least_relaxation(const Case& spec, Limit limit, bool standard, SearchBudget& budget) {
    Remedy least;
    for (const auto& space : spaces_for(spec, {standard, limit}).spaces) {
        constexpr Objective goal = Objective::mass;
        const auto design = best_rescored(
            *space, goal, [limit](Score& score) { score_by_excess(score, limit, goal); }, budget);
        const Remedy remedy =
            design ? remedy_for(space->solved(), space->model().rate(space->solved(), *design))
                   : Remedy{};
        if (!remedy.empty() && (least.empty() || size_of(remedy) < size_of(least))) least = remedy;
    }
    return least;
}

}  // namespace

std::vector<Remedy> find_remedies(const Case& spec, const Rating& nearest, bool standard,
                                  SearchBudget& budget) {
    std::vector<Remedy> remedies;
    for (const Constraint& constraint : nearest.constraints) {
        const bool may_give = constraint.limit != Limit::overdesign || constraint.hard.min > 0.0 ||
                              std::isfinite(constraint.hard.max);
        if (info_of(constraint.limit).case_key.empty() || !may_give ||
            (!std::isfinite(constraint.hard.min) && !std::isfinite(constraint.hard.max)))
            continue;
        if (Remedy remedy = least_relaxation(spec, constraint.limit, standard, budget);
            !remedy.empty())
            remedies.push_back(std::move(remedy));
    }
    std::ranges::stable_sort(remedies, {}, size_of);
    if (const Remedy together = remedy_for(SolvedCase{spec}, nearest);
        remedies.empty() && !together.empty())
        remedies.push_back(together);
    return remedies;
}

Found most_sensible(const Found& nearest, Objective objective, SearchBudget& budget) {
    // A design may break only the limits that the nearest design breaks, and each by at most 5 %
    // more.
    std::array<double, limit_table.size()> tolerated{};
    const Rating least_off = nearest.rating();
    for (const Constraint& constraint : least_off.constraints)
        tolerated[static_cast<std::size_t>(constraint.limit)] =
            std::max(0.0, -1.05 * constraint.margin());
    const auto design = best_rescored(
        *nearest.space, objective,
        [&tolerated](Score& score) {
            score.violation = 0.0;
            for (std::size_t limit = 0; limit < tolerated.size(); ++limit)
                score.violation += std::max(0.0, score.excess[limit] - tolerated[limit]);
        },
        budget);
    if (!design) return nearest;
    const Rating rating = nearest.space->model().rate(nearest.space->solved(), *design);
    return rating.ranked_value() < nearest.objectives[objective]
               ? Found{nearest.space, *design, surcharged(rating.objectives, rating.surcharge()),
                       nearest.violation}
               : nearest;
}

}  // namespace hxopt
