#pragma once

#include "core/case/case.hpp"

namespace hxopt::benchmarks {

/// The yardstick for the exact search: the least total annual cost of the standard shell-and-tube
/// catalogue, on one thread. Unbaffled exchangers that meet the tube-side limits are taken in order
/// of capital plus tube-side pumping, and every baffling within the spacing limits is rated on its
/// own, until that sum passes the best design.
double enumerate_plainly(const Case& spec);

}  // namespace hxopt::benchmarks
