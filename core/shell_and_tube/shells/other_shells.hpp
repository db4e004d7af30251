#pragma once

#include "core/duty/duty.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

// How the streams of J and F shells meet, and the effectiveness of any shell.

/// For J shells in series, from the profile of as many E shells with two passes. The two halves of
/// the shell stream leave at different temperatures, beyond the ends of its curve. So with several
/// zones the shares are the E shells', and F is that of J shells on the straight curves which give
/// E shells the same F.
Profile divided_flow_profile(const Duty& duty, const Bundle& bundle, const Profile& as_e_shells);

/// An F shell's is as thick as TEMA asks of carbon steel.
constexpr double long_baffle_thickness = 0.0064;

/// One that is sealed by leaves, so that its bundle can be pulled, lets the stream past it beyond
/// these, in one shell (recalled). That leak is not modelled.
constexpr double max_long_baffle_pressure_drop = 50e3;
constexpr double max_long_baffle_difference = 190.0;

/// What the heat through the long baffles leaves of F. `leak` is their conductance over the tubes'.
/// Four tube passes are taken to lose as much as two.
double long_baffle_f_factor(const Duty& duty, const Bundle& bundle, double leak);

/// For the duty's capacity rates. `baffles` are those along one path. Of the bundle, only the
/// shell type, tube side, passes and shells in series count.
double effectiveness_of(const Bundle& bundle, int baffles, double leak, const Duty& duty,
                        double ntu);

}  // namespace hxopt::shell_and_tube
