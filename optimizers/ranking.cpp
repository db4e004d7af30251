#include "optimizers/ranking.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hxopt {
namespace {

/// This offset keeps ratios finite for an objective that a case has priced at zero.
constexpr double negligible = 1e-12;

}  // namespace

Ranking::Ranking(Goals goals, const GoalTable& reference) : m_goals(std::move(goals)) {
    for (const std::vector<double>& row : reference)
        m_inverse_reference.push_back(
            {1 / (row[0] + negligible), 1 / (row[1] + negligible), 1 / (row.back() + negligible)});
}

Rank Ranking::rank(const Objectives& values, double violation) const {
    if (!is_for_front())
        return {violation, values[m_goals[0]], values[Objective::total_annual_cost]};
    // If there are only two goals, the third value repeats the second.
    const std::array own{values[m_goals[0]] + negligible, values[m_goals[1]] + negligible,
                         values[m_goals.back()] + negligible};
    const double product = own[0] * own[1] * (m_goals.size() == 3 ? own[2] : 1.0);
    if (m_inverse_reference.empty()) return {violation, std::sqrt(product), product};
    double factor = 0.0;
    for (const auto& inverse : m_inverse_reference)
        factor = std::max(factor, std::min(std::min(own[0] * inverse[0], own[1] * inverse[1]),
                                           own[2] * inverse[2]));
    return {violation, factor, product};
}

double promise_of(const Rank& rank) {
    // An exchanger that is short by a share v must grow by v/(1 - v), and more as its U falls. If
    // the penalty were only proportional to v, the smallest exchanger of all would look the most
    // promising.
    constexpr double price_of_growth = 2.0;
    const double growth = price_of_growth * rank.violation / std::max(1 - rank.violation, 1e-3);
    return rank.value + std::abs(rank.value) * growth;
}

}  // namespace hxopt
