#pragma once

#include "core/rating/exchanger_model.hpp"

namespace hxopt {

/// Rates a design against the case's duty or, when both outlet temperatures are left out,
/// predicts them. Throws InputError where no area could do the duty in this arrangement.
Rating rate_case(const ExchangerModel& model, const Case& spec, const Design& design);

/// Returns the case at the duty of one of its ratings, stated or predicted.
SolvedCase solved_as_rated(const Case& spec, const Rating& rating);

}  // namespace hxopt
