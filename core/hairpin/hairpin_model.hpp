#pragma once

#include "core/rating/exchanger_model.hpp"

namespace hxopt::hairpin {

/// Double pipes and multitubes, for streams that keep their phase.
const ExchangerModel& model();

/// Throws InputError if no hairpin can serve the case.
void require_modelled(const Case& spec);

}  // namespace hxopt::hairpin
