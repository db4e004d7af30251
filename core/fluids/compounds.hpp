#pragma once

#include <memory>

#include "core/fluids/compound_table.hpp"
#include "core/fluids/substance.hpp"

namespace hxopt {

/// Returns a substance whose properties are the estimates of corresponding_states.hpp, each
/// adjusted to pass through the compound's anchors. The methods are from memory. The liquid is
/// modelled from its melting point to at most 0.95 of the critical temperature.
/// Check: liquid toluene at 425 K gives 733.0 kg/m3, 2171 J/(kg K) and 0.0978 W/(m K); Perry's
/// Handbook has 734.7, 2181 and 0.1016.
std::unique_ptr<const Substance> substance_from(const Compound& compound);

}  // namespace hxopt
