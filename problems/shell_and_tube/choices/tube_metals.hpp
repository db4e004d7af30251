#pragma once

#include <vector>

#include "core/duty/solved_case.hpp"
#include "core/materials/materials.hpp"
#include "problems/axis.hpp"

namespace hxopt::shell_and_tube {

/// Returns the tube metals that the case lists, or else the cheapest that suits both streams and
/// the few others that may beat it.
std::vector<const TubeMaterial*> metals_of(const AxisReader& reader, const SolvedCase& solved);

constexpr int heaviest_gauge = 8;

/// Returns the gauges beyond the usual ones that the pressure may need in this size of tube. They
/// do not depend on `search`.
std::vector<int> heavier_gauges(const SolvedCase& solved, double tube_od);

/// Returns why no tube metal can serve, or nothing if one may.
Message objection(const SolvedCase& solved);

}  // namespace hxopt::shell_and_tube
