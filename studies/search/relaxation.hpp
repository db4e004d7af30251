#pragma once

#include <vector>

#include "optimizers/search.hpp"
#include "studies/search/search_budget.hpp"

namespace hxopt {

/// One bound of one limit, moved just far enough.
struct Relaxation {
    Limit limit;
    bool is_maximum;
    double from;
    double to;  ///< rounded outwards to three digits
};

/// Relaxations that together admit a design that a search has rated.
using Remedy = std::vector<Relaxation>;

/// For each limit that a case can relax, the least that it must give if it gives alone; smallest
/// change first. If no limit is enough alone, one remedy that admits `nearest`, if any can.
std::vector<Remedy> find_remedies(const Case& spec, const Rating& nearest, bool standard,
                                  SearchBudget& budget);

/// Many designs may be about as far from feasible as the least, and the search for that takes no
/// heed of cost. This is the best of them in the objective.
Found most_sensible(const Found& nearest, Objective objective, SearchBudget& budget);

}  // namespace hxopt
