#pragma once

#include <array>
#include <vector>

#include "optimizers/dominance.hpp"

namespace hxopt {

/// A Ranking turns objective values into a Rank. If there is one goal, the rank's value is that
/// objective, and total annual cost breaks ties. If there are several, the value is the factor by
/// which a design would have to improve to escape domination by a reference front. It is below 1
/// for a design that the front does not dominate.
class Ranking {
public:
    explicit Ranking(Goals goals, const GoalTable& reference = {});

    [[nodiscard]] const Goals& goals() const { return m_goals; }
    [[nodiscard]] bool is_for_front() const { return m_goals.size() > 1; }
    [[nodiscard]] Rank rank(const Objectives& values, double violation) const;

private:
    Goals m_goals;
    std::vector<std::array<double, 3>> m_inverse_reference;
};

/// Returns the rank's value plus a penalty for its violation. That lets a slightly infeasible
/// design be weighed against a feasible one, since tuning its details may well make it the best.
double promise_of(const Rank& rank);

}  // namespace hxopt
