#pragma once

#include "core/shell_and_tube/stages/unbaffled.hpp"

namespace hxopt::shell_and_tube {

/// False if no wall between the two streams could boil or freeze either.
bool wall_may_break_limits(const SolvedCase& solved);

/// Whether it does, for any shell films between these. Both streams keep to one phase.
bool wall_must_break_limits(const UnbaffledExchanger& unbaffled, const PerZone<double>& min_films,
                            const PerZone<double>& max_films);

}  // namespace hxopt::shell_and_tube
