#pragma once

#include <array>
#include <vector>

#include "optimizers/dominance.hpp"

namespace hxopt {

/// Turns objective values into a Rank. With one goal the value is that objective, and total annual
/// cost breaks ties. With several it is the factor by which a design would have to improve to
/// escape a reference front: below 1 for a design that the front does not dominate.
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

/// A rank with its violation priced in, so that a near miss can be weighed against a feasible
/// design: tuning its details may well make it the best.
double promise_of(const Rank& rank);

}  // namespace hxopt
