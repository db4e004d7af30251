#pragma once

#include <optional>
#include <vector>

#include "optimizers/search.hpp"
#include "studies/search/attempt.hpp"
#include "studies/search/price_margin.hpp"
#include "studies/search/relaxation.hpp"
#include "studies/search/savings.hpp"
#include "studies/search/search_budget.hpp"

namespace hxopt {

/// One kind's best, for a case that compares kinds.
struct TypeResult {
    std::string exchanger;
    std::optional<Rating> best;  ///< empty if it was skipped or has no feasible design
    Message note;                ///< then, why
    /// On its price, at which this very design would tie with the winner; empty if none would do.
    std::optional<double> winning_price_factor = std::nullopt;
};

struct DesignStudy {
    /// The best design or, if none is feasible, the nearest. Empty only if the search was cut off
    /// before it had rated one.
    std::optional<Rating> best;
    std::vector<Rating> alternatives;
    std::vector<TypeResult> kinds;            ///< for `any`
    std::optional<PriceMargin> price_margin;  ///< if two of them have a design
    std::vector<Remedy> remedies;             ///< if nothing is feasible
    std::optional<int> trains;  ///< if there is none: so many equal ones could share the flows
    std::vector<Saving> savings;
    /// Of the standard catalogue, where a search of other sizes has beaten it.
    std::optional<double> standard_optimum;
    bool missed_a_design = false;  ///< nothing feasible was found, yet the catalogue has one
    bool ran_out = false;          ///< the budget or an interruption ended the search for advice
    SearchSummary search;

    [[nodiscard]] bool feasible() const { return best && best->feasible(); }
};

enum class Advice { none, remedies, remedies_and_savings };

/// The best feasible design for the case's objective, held to as much of its practice as can be
/// met. Remedies and savings take further searches, which `advice` can spare; the budget and
/// the summary cover them too.
DesignStudy find_design(const Case& spec, const SearchOptions& options,
                        Advice advice = Advice::remedies_and_savings);

/// What to show for a search that found nothing feasible: the nearest design and the remedies.
DesignStudy explain_failure(const Case& spec, const CaseSpaces& spaces, const Findings& findings,
                            SearchBudget& budget, bool seek_remedies);

}  // namespace hxopt
