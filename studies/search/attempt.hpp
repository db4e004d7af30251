#pragma once

#include <optional>
#include <vector>

#include "studies/search/search_budget.hpp"

namespace hxopt {

/// The genetic algorithm and the exact search, of which the better answer stands.
constexpr const char* both_optimizers = "ga+exact";

/// One search of a case that is held to some rules.
struct Attempt {
    Case spec;
    CaseSpaces spaces;
    Findings findings;
    std::vector<Found> ranked = {};
    std::optional<Found> standard_optimum =
        std::nullopt;                 ///< if both optimizers ran, and it is proved
    CaseSpaces standard_spaces = {};  ///< which that, and perhaps the best, refer to
};

/// The search under as much of the case's practice as can be met. The optimizer runs alone for as
/// long as its answer shows that nothing need give way.
Attempt settled_attempt(const Case& spec, const SearchOptions& options, SearchBudget& budget);

}  // namespace hxopt
