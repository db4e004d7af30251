#pragma once

#include <functional>

#include "core/rating/metal_choice.hpp"
#include "core/rating/rating.hpp"

namespace hxopt {

/// Returns "the hot stream", "the cold stream" or "both streams", or nothing if the test holds for
/// neither.
std::string sides_where(const std::function<bool(Side)>& holds);

/// Returns what could not be judged for this duty, in short phrases.
std::vector<std::string> what_is_not_checked(const SolvedCase& solved,
                                             const std::vector<WettedPart>& parts,
                                             const Rating& rating);

}  // namespace hxopt
