#pragma once

#include "core/duty/solved_case.hpp"
#include "core/rating/rating.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

// These warnings apply to any exchanger type that has tubes.
namespace hxopt::shell_and_tube {

/// Warns of transitional flow along a duct, and of flow outside Gnielinski's range. `mean_reynolds`
/// is taken at the stream's mean temperature.
Notices duct_notices(const Duty& duty, Side side, double mean_reynolds, const char* duct,
                     const char* field);

/// Warns of a shell nozzle that is too fast.
Notices entrance_notices(const SolvedCase& solved, const Bundle& bundle);

/// Warns of tube walls that are too thin, and of metals that are too hot or too cold.
Notices metal_notices(const SolvedCase& solved, const Bundle& bundle);

/// Warns of metals that the streams attack, and of dirty streams on a side that cannot be cleaned.
Notices stream_and_metal_notices(const SolvedCase& solved, const Bundle& bundle,
                                 const PerSide<bool>& can_be_cleaned);

/// Records what the service asks of any tubular exchanger. Call it last.
void screen_tubular_service(Rating& rating, const SolvedCase& solved, const Bundle& bundle);

}  // namespace hxopt::shell_and_tube
