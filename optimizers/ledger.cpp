#include "optimizers/ledger.hpp"

#include <algorithm>
#include <utility>

#include "optimizers/indicators.hpp"

namespace hxopt {
namespace {

constexpr std::size_t largest_front = 400;
constexpr std::size_t max_niches_reported = 200;

}  // namespace

Ledger::Ledger(const SearchSpace& space, const RunSettings& settings, Ranking ranking,
               std::size_t max_ratings)
    : m_space(space),
      m_settings(settings),
      m_ranking(std::move(ranking)),
      m_max_ratings(max_ratings),
      m_front(m_ranking.goals()) {}

Score Ledger::rate(Individual& individual) {
    const Score score = m_space.evaluate(individual.genome);
    ++m_ratings;
    individual.objectives = score.ranked();
    individual.area = score.objectives[Objective::area];
    individual.log_oversize = m_space.log_oversize(score);
    individual.rank = m_ranking.rank(individual.objectives, score.violation);
    keep_if_best_of_niche(individual);
    if (!score.feasible()) return score;
    const double value = individual.objectives[m_ranking.goals().front()];
    if (m_history.empty() || value < m_history.back().value)
        m_history.push_back({m_ratings, m_settings.clock.seconds(), value});
    if (m_ranking.is_for_front() && m_front.add(individual) && front().size() > 2 * largest_front)
        thin_front(largest_front);
    return score;
}

void Ledger::keep_if_best_of_niche(const Individual& individual) {
    const auto [place, is_new] =
        m_place_of_niche.try_emplace(individual.identity.niche, m_niches.size());
    if (is_new)
        m_niches.push_back(individual);
    else if (individual.rank < m_niches[place->second].rank)
        m_niches[place->second] = individual;
}

void Ledger::thin_front(std::size_t size) {
    if (front().size() > size)
        m_front.keep_only(most_telling(goal_table(front(), m_ranking.goals()), size));
}

void Ledger::absorb(const Ledger& other) {
    extend_history(m_history, m_ratings, other.m_history);
    m_ratings += other.m_ratings;
    for (const Individual& individual : other.m_niches) keep_if_best_of_niche(individual);
    for (const Individual& individual : other.front()) m_front.add(individual);
}

void Ledger::review(std::size_t niches_kept) {
    if (m_ranking.is_for_front()) {
        thin_front(largest_front);
        m_ranking = Ranking{m_ranking.goals(), goal_table(front(), m_ranking.goals())};
        for (Individual& niche : m_niches)
            niche.rank = m_ranking.rank(niche.objectives, niche.rank.violation);
    }
    if (m_niches.empty()) return;
    // Only the violation can guide the search until some design is feasible.
    const bool any_feasible = !m_history.empty();
    const Individual best = *std::ranges::min_element(m_niches, {}, &Individual::rank);
    std::vector<std::pair<double, std::size_t>> order;
    order.reserve(m_niches.size());
    for (std::size_t i = 0; i < m_niches.size(); ++i) {
        const Rank& rank = m_niches[i].rank;
        order.emplace_back(rank == best.rank ? -unlimited
                           : any_feasible    ? promise_of(rank)
                                             : rank.violation,
                           i);
    }
    std::ranges::sort(order);
    order.resize(std::min(order.size(), niches_kept));
    std::vector<Individual> kept;
    kept.reserve(order.size());
    m_place_of_niche.clear();
    for (const auto& entry : order) {
        m_place_of_niche[m_niches[entry.second].identity.niche] = kept.size();
        kept.push_back(std::move(m_niches[entry.second]));
    }
    m_niches = std::move(kept);
}

RunOutcome Ledger::outcome() const {
    RunOutcome outcome{front(), m_ratings, m_history};
    if (!outcome.best.empty()) return outcome;
    outcome.best = m_niches;
    std::ranges::stable_sort(outcome.best, {}, &Individual::rank);
    const auto feasible =
        static_cast<std::size_t>(std::ranges::count_if(outcome.best, &Individual::feasible));
    outcome.best.resize(
        std::min(outcome.best.size(), std::clamp<std::size_t>(feasible, 1, max_niches_reported)));
    return outcome;
}

}  // namespace hxopt
