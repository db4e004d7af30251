#pragma once

#include "core/rating/exchanger_model.hpp"

namespace hxopt::hairpin {

/// Returns the model of double-pipe and multitube hairpins. Neither stream may change phase.
const ExchangerModel& model();

/// Throws InputError if no hairpin can serve the case.
void require_modelled(const Case& spec);

}  // namespace hxopt::hairpin
