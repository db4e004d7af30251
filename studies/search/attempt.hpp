#pragma once

#include <optional>
#include <vector>

#include "studies/search/search_budget.hpp"

namespace hxopt {

/// This optimizer runs both the genetic algorithm and the exact search, and keeps the better
/// answer.
constexpr const char* both_optimizers = "ga+exact";

/// One search of a case that is held to some rules.
struct Attempt {
    Case spec;
    CaseSpaces spaces;
    Findings findings;
    std::vector<Found> ranked = {};
    /// The standard optimum is given if both optimizers ran and it was proved.
    std::optional<Found> standard_optimum = std::nullopt;
    /// These spaces are kept alive because the standard optimum, and perhaps the best design, point
    /// into them.
    CaseSpaces standard_spaces = {};
};

/// Searches the case under as much of its practice as can be met. The chosen optimizer runs alone
/// if its answer shows that the whole practice can be kept.
Attempt settled_attempt(const Case& spec, const SearchOptions& options, SearchBudget& budget);

}  // namespace hxopt
