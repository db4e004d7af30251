#pragma once

#include "problems/exchanger_types.hpp"

namespace hxopt {

/// Returns the exchanger type that rates the case's `design`. If the case's exchanger is `any`,
/// that is the first type that has all of the design's keys.
const ExchangerType& type_to_rate(const Case& spec);

/// Rates the case's `design`, or predicts its outlets if the case leaves both out.
Rating rate_given_design(Case spec);

}  // namespace hxopt
