#pragma once

#include "core/plate/pack.hpp"
#include "core/sketch.hpp"

namespace hxopt::plate {

/// The stack from the side, with each stream's path through its passes.
Sketch pack_view(const Pack& pack);

/// The heat-transfer face of one plate, with its corner at the origin and the flow upwards.
Sketch chevron_view(const Pack& pack);

}  // namespace hxopt::plate
