#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>

#include "optimizers/run.hpp"

namespace pagmo {
class problem;
}

namespace hxopt {

/// The problem throws BudgetSpent once the budget is spent, as nothing else stops an outside
/// algorithm at an exact count of ratings.
struct BudgetSpent {};

struct Start {
    unsigned seed = 0;
    unsigned population_seed = 0;
    std::size_t ratings_left = 0;
};

/// An outside optimizer is one of pagmo's algorithms, or a user's. It returns nothing, since the
/// problem keeps the best design that it was asked to rate.
using OutsideOptimizer = std::function<void(const pagmo::problem&, const Start&)>;
using OwnOptimizers = std::map<std::string, OutsideOptimizer>;

/// Runs the optimizer on the penalised form of the problem, so that all optimizers are compared on
/// the same function. An optimizer that returns early is restarted until the budget is spent.
RunOutcome run_outside(const OutsideOptimizer& optimizer,
                       const std::shared_ptr<const SearchSpace>& space, const Goals& goals,
                       const RunSettings& settings);

}  // namespace hxopt
