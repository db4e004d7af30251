#pragma once

#include <vector>

#include "core/duty/solved_case.hpp"
#include "core/materials/metal.hpp"

namespace hxopt {

// What the mechanical estimates of all kinds share.

/// As stated, or else 3.2 mm for carbon steel and nothing for an alloy.
double corrosion_allowance(const Stream& stream, const Material& metal);

/// Each side's design and test pressure, design temperature and corrosion allowance.
std::vector<Entry> design_conditions(const SolvedCase& solved,
                                     const PerSide<const Material*>& metals);

/// Of one shell or unit, with `volume` of water in it when flooded.
std::vector<Entry> weights(double empty, double volume);

}  // namespace hxopt
