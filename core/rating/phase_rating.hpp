#pragma once

#include "core/rating/rating.hpp"
#include "core/rating/zone_solution.hpp"

namespace hxopt {

/// Adds to a completed rating what every exchanger type says of a change of phase: each zone's
/// regime, the section on condensation, and their notices, `not_converged` among them. `where`
/// names the condensing surface.
void describe_phase_change(Rating& rating, const SolvedCase& solved, const Surface& surface,
                           const ZoneSolution& solution, const std::string& where);

}  // namespace hxopt
