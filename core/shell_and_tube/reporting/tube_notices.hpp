#pragma once

#include "core/duty/solved_case.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

// The warnings that any exchanger with tubes may have.
namespace hxopt::shell_and_tube {

/// For a stream that flows along a duct, with this Reynolds number at its mean temperature.
Notices duct_notices(const Duty& duty, Side side, double mean_reynolds, const char* duct,
                     const char* field);

/// Of a shell nozzle that is too fast.
Notices entrance_notices(const SolvedCase& solved, const Bundle& bundle);

/// Of walls too thin, and metals too hot or too cold.
Notices metal_notices(const SolvedCase& solved, const Bundle& bundle);

/// Of metals that the streams attack, and of dirty streams where they cannot be cleaned out.
Notices stream_and_metal_notices(const SolvedCase& solved, const Bundle& bundle,
                                 const PerSide<bool>& can_be_cleaned);

}  // namespace hxopt::shell_and_tube
