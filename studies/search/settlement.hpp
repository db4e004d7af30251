#pragma once

#include "studies/search/practice.hpp"
#include "studies/search/search_budget.hpp"

namespace hxopt {

/// The case, held to as much of its practice as some standard design can meet. A duty that needs
/// more units than a search takes by default gets them first. Then rules give way, from the least
/// important up. Each kind's least velocities give way, by half and then wholly, wherever they
/// cannot be had with as few shells as the best design without them. The exact search decides, with
/// at most half of what is left of the allowance; if that is too little, nothing gives way.
Case settle_practice(const Case& spec, SearchBudget& budget);

/// The same, with no budget.
Case settle_practice(const Case& spec, const std::atomic<bool>* stop = nullptr);

/// Whether the best is feasible and inside the search's range, and each kind that has least
/// velocities has a design with no shell that those could have added.
bool needs_no_settling(const CaseSpaces& spaces, const std::vector<Found>& ranked);

}  // namespace hxopt
