#pragma once

#include <string>
#include <vector>

#include "core/rating/rating.hpp"

namespace hxopt {

/// Likely slips in the streams, and where they strain a single-phase method.
Notices stream_notices(const SolvedCase& solved, const Rating& rating);

/// Where a built-in fluid is typical, or rough at these temperatures. `side` may be empty.
Notices source_notices(const std::string& side, const Fluid& fluid, Range temperatures);

}  // namespace hxopt
