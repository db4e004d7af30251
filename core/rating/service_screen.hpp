#pragma once

#include "core/rating/metal_choice.hpp"
#include "core/rating/rating.hpp"

namespace hxopt {

// These functions screen what every exchanger type has in common. Each type adds its own findings.

/// Records the hazards, the notices and the requirements that follow from the streams and the
/// metals, and what could not be checked. Call it last, once the type has recorded its own. The
/// first part is the wall between the streams.
void screen_service(Rating& rating, const SolvedCase& solved, const std::vector<WettedPart>& parts);

/// Returns the temperature at which throttled steam must condense to bring a stream from `inlet` to
/// `outlet`, at this NTU.
/// Check: 20 to 70 degC needs 160 degC at an NTU of 0.4418, and 84.88 degC at 30 % of that flow.
double throttled_temperature(double inlet, double outlet, double ntu);

/// Returns the lowest design pressure at which a side needs no relief for a ruptured tube. Its test
/// pressure then equals the other side's design pressure (API 521).
/// Check: 132 barg gives 101.5 barg.
double pressure_to_hold_rupture(double high_design_pressure);

/// A search holds some margins of safety as limits. A stated design that lacks one is still rated
/// as feasible, so this turns each such limit that is broken into a hazard or a warning.
void excuse_safety_margins(Rating& rating);

}  // namespace hxopt
