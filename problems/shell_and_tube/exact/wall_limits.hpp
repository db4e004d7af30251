#pragma once

#include "core/shell_and_tube/stages/unbaffled.hpp"
#include "problems/shell_and_tube/exact/wall_bounds.hpp"

namespace hxopt::shell_and_tube {

/// Returns false if no wall temperature between those of the two streams could boil or freeze
/// either stream.
bool wall_may_break_limits(const SolvedCase& solved);

/// Returns true if the wall boils or freezes a stream for all shell-side film coefficients between
/// `min_films` and `max_films`. Neither stream may change phase.
bool wall_must_break_limits(const UnbaffledExchanger& unbaffled, const WallBounds& wall,
                            const PerZone<double>& min_films, const PerZone<double>& max_films);

}  // namespace hxopt::shell_and_tube
