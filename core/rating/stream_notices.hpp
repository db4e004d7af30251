#pragma once

#include <string>
#include <vector>

#include "core/rating/rating.hpp"

namespace hxopt {

/// Returns notices of likely slips in the streams, and of where they strain a single-phase method.
Notices stream_notices(const SolvedCase& solved, const Rating& rating);

/// Returns notices that a built-in fluid is only typical, or is a rough estimate at these
/// temperatures. `side` may be empty.
Notices source_notices(const std::string& side, const Fluid& fluid, Range temperatures);

}  // namespace hxopt
