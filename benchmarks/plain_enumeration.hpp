#pragma once

#include "core/case/case.hpp"

namespace hxopt::benchmarks {

/// Returns the minimum total annual cost of the standard shell-and-tube catalogue, found on one
/// thread as a yardstick for the exact search. Unbaffled exchangers that meet the tube-side limits
/// are taken in order of capital plus tube-side pumping cost. Every baffling within the spacing
/// limits is rated on its own, until that sum passes the cost of the best design.
double enumerate_plainly(const Case& spec);

}  // namespace hxopt::benchmarks
