#pragma once

#include <optional>
#include <string>

#include "studies/search/search_budget.hpp"

namespace hxopt {

/// The price margin says how wrong the winner's price law would have to be for another exchanger
/// type to win.
struct PriceMargin {
    double factor = 1.0;  ///< The factor applies to the price of every design of the winner's type.
    std::string rival;    ///< This exchanger type would then win.
    /// This is false if the winner's design was kept unchanged. A cheaper design of its type may
    /// then still win at a slightly higher factor.
    bool is_redesigned = false;
};

/// Returns the factor on this design's price at which its ranked value would equal `value`. Returns
/// nothing if the objective takes no account of the price, or if no price is low enough.
std::optional<double> price_factor_for(const Rating& rating, const Case& spec, double value);

/// Returns the factor on the winner's prices at which the rival ties with it. `spec` is the case as
/// it was searched. If `redesigns` is set, exact searches find the best standard design of the
/// winner's type at each higher price.
std::optional<PriceMargin> find_price_margin(const Case& spec, const Rating& winner,
                                             const Rating& rival, bool redesigns,
                                             SearchBudget& budget);

}  // namespace hxopt
