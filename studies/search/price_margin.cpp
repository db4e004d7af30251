#include "studies/search/price_margin.hpp"

#include "studies/search/attempt.hpp"

namespace hxopt {

std::optional<double> price_factor_for(const Rating& rating, const Case& spec, double value) {
    const double weight = spec.objective == Objective::purchase_cost ? 1.0
                          : spec.objective == Objective::total_annual_cost
                              ? spec.economics.capital_charge()
                              : 0.0;
    const double capital =
        weight * rating.objectives[Objective::purchase_cost] * (1 + rating.surcharge());
    if (!(capital > 0.0)) return std::nullopt;
    const double factor = 1 + (value - rating.ranked_value()) / capital;
    return factor > 0.0 ? std::optional{factor} : std::nullopt;
}

// Each design's objective is linear in the factor, so their minimum is concave. Stepping to the
// factor at which the best design ties (Dinkelbach's method) therefore reaches the answer in a few
// searches.
std::optional<PriceMargin> find_price_margin(const Case& spec, const Rating& winner,
                                             const Rating& rival, bool redesigns,
                                             SearchBudget& budget) {
    const double tie = rival.ranked_value();
    const auto first = price_factor_for(winner, spec, tie);
    if (!first) return std::nullopt;
    PriceMargin margin{*first, rival.exchanger};
    Case dearer = spec;
    dearer.exchanger = winner.exchanger;
    while (redesigns && !budget.is_spent()) {
        dearer.economics.price_scales[winner.exchanger] =
            margin.factor * spec.economics.price_scale_of(winner.exchanger);
        SearchSummary summary;
        const auto better =
            best_below(dearer, tie * (1 - 1e-6), budget.options_for("exact"), summary);
        budget.spend(summary.evaluations);
        if (!better || !summary.complete) {
            margin.is_redesigned = summary.complete;
            break;
        }
        const auto further = price_factor_for(*better, dearer, tie);
        if (!further) return std::nullopt;
        margin.factor *= *further;
    }
    return margin;
}

}  // namespace hxopt
