#pragma once

#include "core/duty/solved_case.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

// A metal temperature difference is taken from the shell towards the tube stream, so it is positive
// whichever stream is in the tubes.

/// A strain is reported as the temperature difference that gives it in a steel of this expansion.
constexpr double steel_expansion = 12e-6;

/// Returns the metal temperature differences at which the bundle needs no expansion joint. Bundles
/// other than fixed tubesheets expand freely, except that one pass through a floating head always
/// needs a bellows on its outlet pipe. Where the service is screened each metal has its own
/// coefficient, so unlike metals may need a joint even at one temperature.
Range differences_without_joint(const SolvedCase& solved, const Bundle& bundle);

/// Returns the highest strain between the shell and its tubes over these differences, in any shell
/// of a series.
double differential_strain(const SolvedCase& solved, const Bundle& bundle, Range differences);

/// Returns true if the service allows no bellows in the wall that holds this stream.
inline bool forbids_bellows(const SolvedCase& solved, Side side) {
    return solved.is_in(side, {Service::hydrogen, Service::caustic, Service::lethal});
}

}  // namespace hxopt::shell_and_tube
