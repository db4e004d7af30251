#pragma once

#include <vector>

#include "core/shell_and_tube/stages/case_constants.hpp"
#include "problems/axis.hpp"

namespace hxopt::shell_and_tube {

/// A Placement tells which stream is in the tubes, and whether the tubes are horizontal or
/// vertical.
struct Placement {
    Side tube_side;
    Orientation orientation;
};

/// Returns the placements that the case allows and the models cover. Each is tested with the fewest
/// of these passes and shells in series. Throws InputError if there is none, or if the case lists a
/// shell type that cannot serve.
std::vector<Placement> placements_of(const AxisReader& reader, const SolvedCase& solved,
                                     const Axis& passes, const Axis& series);

}  // namespace hxopt::shell_and_tube
