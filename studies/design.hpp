#pragma once

#include <optional>
#include <vector>

#include "optimizers/search.hpp"
#include "studies/search/attempt.hpp"
#include "studies/search/costs_of_keeping.hpp"
#include "studies/search/price_margin.hpp"
#include "studies/search/relaxation.hpp"
#include "studies/search/savings.hpp"
#include "studies/search/search_budget.hpp"
#include "studies/search/search_remedies.hpp"

namespace hxopt {

/// This is the result for one exchanger type, in a case that compares the types.
struct TypeResult {
    std::string exchanger;
    /// The best design is empty if the type was skipped or has no feasible design.
    std::optional<Rating> best;
    Message note;  ///< The note says why there is no best design.
    /// This factor on the design's price would make it, unchanged, tie with the winner. It is empty
    /// if no factor would.
    std::optional<double> winning_price_factor = std::nullopt;
};

struct DesignStudy {
    /// This is the best design or, if none is feasible, the one nearest to feasible. It is empty
    /// only if the search was stopped before it had rated a design.
    std::optional<Rating> best;
    std::vector<Rating> alternatives;
    /// These results are listed only if the case's exchanger is `any`.
    std::vector<TypeResult> kinds;
    /// The price margin needs feasible designs of at least two exchanger types.
    std::optional<PriceMargin> price_margin;
    std::vector<Remedy> remedies;  ///< Remedies are sought only if no design is feasible.
    /// If there is no remedy, this many equal trains in parallel could share the flows.
    std::optional<int> trains;
    std::vector<SearchRemedy> search_remedies;
    /// This says why no design could serve the duty, where that is known without a search.
    Message obstacle;
    std::vector<Saving> savings;
    std::vector<CostOfKeeping> costs_of_keeping;
    /// This is the proved optimum of the standard catalogue. It is given if other sizes were
    /// searched too, and may have beaten it.
    std::optional<double> standard_optimum;
    /// This is set if the search found nothing feasible although the catalogue has a feasible
    /// design.
    bool missed_a_design = false;
    /// This is set if the budget or an interruption ended the search for advice.
    bool ran_out = false;
    SearchSummary search;

    [[nodiscard]] bool feasible() const { return best && best->feasible(); }
};

enum class Advice { none, remedies, remedies_and_savings };

/// Finds the feasible design with the lowest ranked value. Remedies and savings take further
/// searches, which `advice` can spare. The budget and the summary cover those too.
DesignStudy find_design(const Case& spec, const SearchOptions& options,
                        Advice advice = Advice::remedies_and_savings);

/// Returns the study for a search that found nothing feasible. It holds the design nearest to
/// feasible, and the remedies.
DesignStudy explain_failure(const Case& spec, const CaseSpaces& spaces, const Findings& findings,
                            SearchBudget& budget, bool seek_remedies);

/// Lists in the summary the choices of each exchanger type, that of the best design first.
void record_catalogues(SearchSummary& summary, const CaseSpaces& spaces, std::string_view first);

}  // namespace hxopt
