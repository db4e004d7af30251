#pragma once

#include <vector>

#include "core/shell_and_tube/stages/case_constants.hpp"
#include "problems/axis.hpp"

namespace hxopt::shell_and_tube {

/// Which stream is in the tubes, and which way those lie.
struct Placement {
    Side tube_side;
    Orientation orientation;
};

/// Those that the case allows and the models cover, each with the fewest of these passes and shells
/// in series. Throws InputError if there is none, or if the case lists a shell type that cannot
/// serve.
std::vector<Placement> placements_of(const AxisReader& reader, const SolvedCase& solved,
                                     const Axis& passes, const Axis& series);

}  // namespace hxopt::shell_and_tube
