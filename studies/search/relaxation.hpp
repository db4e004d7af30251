#pragma once

#include <vector>

#include "optimizers/search.hpp"
#include "studies/search/search_budget.hpp"

namespace hxopt {

/// A relaxation moves one bound of one limit just far enough to admit a design.
struct Relaxation {
    Limit limit;
    bool is_maximum;
    double from;
    double to;  ///< The new bound is rounded outwards to three significant digits.
};

/// A remedy is a set of relaxations that together admit a design that a search has rated.
using Remedy = std::vector<Relaxation>;

/// Returns the minimum relaxation of each limit that a case can relax and that is enough alone,
/// smallest change first. If no limit is enough alone, it returns one remedy that admits `nearest`,
/// if there is one.
std::vector<Remedy> find_remedies(const Case& spec, const Rating& nearest, bool standard,
                                  SearchBudget& budget);

/// Returns the design with the best objective among those that are about as close to feasible as
/// `nearest`. There may be many, and the search for the nearest takes no account of cost.
Found most_sensible(const Found& nearest, Objective objective, SearchBudget& budget);

}  // namespace hxopt
