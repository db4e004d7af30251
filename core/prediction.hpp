#pragma once

#include <functional>

#include "core/exchanger_model.hpp"

namespace hxopt {

/// Rates a design against the case's duty or, when both outlet temperatures are left out,
/// predicts them. Throws InputError where no area could do the duty in this arrangement.
Rating rate_case(const ExchangerModel& model, const Case& spec, const Design& design);

/// Finds the heat that the design passes between the case's inlets. `rate` stands in for the
/// model's own rating, so that a caller may add a state such as scale.
Rating predict_outlets(const ExchangerModel& model, const Case& spec, const Design& design,
                       const std::function<Rating(const Service&)>& rate);

}  // namespace hxopt
