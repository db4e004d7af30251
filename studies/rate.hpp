#pragma once

#include "problems/exchanger_types.hpp"

namespace hxopt {

/// The kind that rates the case's `design`: for `any`, the first that has all of its keys.
const ExchangerType& type_to_rate(const Case& spec);

/// Rates the case's `design`, or predicts its outlets if the case leaves both out.
Rating rate_given_design(Case spec);

}  // namespace hxopt
