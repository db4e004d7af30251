#pragma once

#include <functional>

#include "studies/search/search_budget.hpp"

namespace hxopt {

/// This optimizer runs the exact search and the genetic algorithm, and the better answer stands.
constexpr const char* both_optimizers = "ga+exact";

/// An attempt is the search of one case for its lowest ranked value.
struct Attempt {
    CaseSpaces spaces;
    Findings findings;
    std::vector<Found> ranked = {};
    /// This is set if both optimizers ran, and the exact search proved its best design.
    std::optional<Found> standard_optimum = std::nullopt;
    /// That design, and perhaps the best, refer to these spaces.
    CaseSpaces standard_spaces = {};
};

Attempt attempt(const Case& spec, const SearchOptions& options, SearchBudget& budget);

/// Returns the best standard design whose ranked value is below `to_beat`, or nothing if there is
/// none. The answer is proved only if the summary says that the search was complete.
std::optional<Rating> best_below(const Case& spec, double to_beat, SearchOptions options,
                                 SearchSummary& summary);

/// Runs several exact searches side by side, which share what is left of the budget. None gets
/// more than `allowance` ratings, unless that is 0.
void search_each(
    std::size_t count, std::size_t allowance, SearchBudget& budget,
    const std::function<void(std::size_t index, const SearchOptions&, SearchSummary&)>& search);

/// Returns the case of a front. The rules that the best single design keeps are limits in it, and
/// the others have no surcharge. That design is sought with at most half of what is left of the
/// budget.
Case held_to_rules_of_best(const Case& spec, SearchBudget& budget);

}  // namespace hxopt
