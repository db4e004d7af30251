#pragma once

#include <vector>

#include "optimizers/run.hpp"

namespace hxopt::genetic {

/// The budgets that the search is tuned for, and the defaults.
constexpr std::size_t design_budget = 200'000;
constexpr std::size_t front_budget = 1'000'000;

/// A memetic genetic algorithm. In each epoch, islands evolve from scratch; then the most promising
/// niches get local search, with more effort the higher they stand, and their neighbours are
/// explored. It stops when the budget is spent or fresh epochs find nothing better.
///
/// Every task has its own seed and allowance, and results merge in task order, so the outcome does
/// not depend on the number of threads.
RunOutcome evolve(const SearchSpace& space, const Goals& goals, const RunSettings& settings,
                  const std::vector<Genome>& founders = {});

}  // namespace hxopt::genetic
