#pragma once

#include <vector>

#include "core/duty/solved_case.hpp"
#include "core/materials/metal.hpp"

namespace hxopt {

// The mechanical estimates of all exchanger types share these functions.

/// Returns the allowance as stated, or else 3.2 mm for carbon and Cr-Mo steel and nothing for other
/// metals.
double corrosion_allowance(const Stream& stream, const Material& metal);

/// Returns each side's design and test pressure, design temperatures, vacuum and corrosion
/// allowance.
std::vector<Entry> design_conditions(const SolvedCase& solved,
                                     const PerSide<const Material*>& metals);

/// Returns the weights of one shell or unit, empty and flooded with `volume` of water.
std::vector<Entry> weights(double empty, double volume);

}  // namespace hxopt
