#pragma once

#include "core/duty/duty.hpp"

namespace hxopt::shell_and_tube {

// These functions give F and the effectiveness of shell passes that carry the whole shell stream.
// Shells in series are counter-current overall.

/// Returns the profile of shells in series that each have an even number of tube passes. A duty of
/// one zone takes the usual F, from `multipass_f_factor`. A duty of several zones integrates the
/// equations of two tube passes along its heat curves. The shell stream then enters at the worse
/// end, and the duty is split so that the shells have equal areas.
/// Check: 100 to 60 against 30 to 70 degC gives an F of 0.5349 for one shell.
Profile multipass_profile(const Duty& duty, Side tube_side, int series);

/// Returns F for one tube pass, given the NTU that counterflow would need in each baffle
/// compartment. The pass is modelled as a row of crossflows with both streams unmixed, one in each
/// compartment. An F of 0.99 or more counts as 1, as is customary. The result is 0 if no area is
/// enough.
/// Check: an NTU of 1 and a capacity ratio of 1 give 0.8946.
double compartments_f_factor(double counterflow_ntu, double capacity_ratio);

/// Returns the number of compartments from which `compartments_f_factor` is 1, given the NTU that
/// counterflow would need in all of them together.
double enough_compartments(double counterflow_ntu, double capacity_ratio);

/// Returns the effectiveness of one tube pass through this many baffle compartments.
/// Check: an NTU of 2, a capacity ratio of 1 and 2 compartments give 0.6452.
double one_pass_effectiveness(double ntu, double capacity_ratio, int compartments);

}  // namespace hxopt::shell_and_tube
