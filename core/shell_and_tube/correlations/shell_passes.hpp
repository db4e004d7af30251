#pragma once

#include "core/duty/duty.hpp"

namespace hxopt::shell_and_tube {

// How the streams of E shells meet. Shells in series are counter-current overall.

/// For an even number of tube passes. With one zone, by the usual F. With several, by the equations
/// of two passes along the curves, for the worse end of the shell to enter at, with the duty split
/// so that the shells are equal.
Profile multipass_profile(const Duty& duty, Side tube_side, int series);

/// One tube pass is a row of crossflows, one between each two baffles. F for that, given the NTU
/// that counterflow would need in each. Where it is 0.99 or more it counts as 1, as is customary.
double compartments_f_factor(double counterflow_ntu, double capacity_ratio);

/// From this many compartments on, that F is 1.
double enough_compartments(double counterflow_ntu, double capacity_ratio);

/// The effectiveness of one tube pass through so many compartments.
double one_pass_effectiveness(double ntu, double capacity_ratio, int compartments);

}  // namespace hxopt::shell_and_tube
