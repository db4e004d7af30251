#pragma once

#include <optional>
#include <string>

#include "studies/search/search_budget.hpp"

namespace hxopt {

/// How wrong the winner's price law would have to be for another kind to win.
struct PriceMargin {
    double factor = 1.0;  ///< on the price of every design of the winner's kind
    std::string rival;    ///< the kind that would then win
    /// False if the winner's design was kept as it is. A cheaper one may then hold out a little
    /// longer.
    bool is_redesigned = false;
};

/// The factor on this design's price at which its objective would have this value. Empty if the
/// objective takes no account of the price, or if no price is low enough.
std::optional<double> price_factor_for(const Rating& rating, const Case& spec, double value);

/// `held` is the case as it was searched. With `redesigns`, exact searches follow the winner's
/// kind to its best standard design at each higher price.
std::optional<PriceMargin> find_price_margin(const Case& held, const Rating& winner,
                                             const Rating& rival, bool redesigns,
                                             SearchBudget& budget);

}  // namespace hxopt
