#pragma once

#include <vector>

#include "optimizers/run.hpp"

namespace hxopt::genetic {

/// These budgets of ratings are the defaults, and the search is tuned for them.
constexpr std::size_t design_budget = 200'000;
constexpr std::size_t front_budget = 1'000'000;

/// Runs a memetic genetic algorithm. Each epoch evolves islands from scratch. The most promising
/// niches then get local search, with more effort the higher they rank, and their neighbours are
/// explored. The search stops when the budget is spent or fresh epochs find nothing better.
///
/// Every task has its own seed and share of the budget, and results merge in task order, so the
/// outcome does not depend on the number of threads.
RunOutcome evolve(const SearchSpace& space, const Goals& goals, const RunSettings& settings,
                  const std::vector<Genome>& founders = {});

}  // namespace hxopt::genetic
