#pragma once

#include "core/plate/channel.hpp"

namespace hxopt::plate {

/// Returns a notice for each way in which a pack leaves its correlation's range or the model's
/// assumptions.
Notices pack_notices(const SolvedCase& solved, const Pack& pack, const ChannelPair& pair);

}  // namespace hxopt::plate
