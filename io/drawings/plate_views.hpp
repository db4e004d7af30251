#pragma once

#include <vector>

#include "core/duty/solved_case.hpp"
#include "io/output/sketch.hpp"

namespace hxopt::io {

/// Each gives the stack from the side, with the streams' paths through it, and one plate's face.
std::vector<Sketch> compabloc_views(const SolvedCase& solved, const Design& design);
std::vector<Sketch> gasketed_views(const SolvedCase& solved, const Design& design);

}  // namespace hxopt::io
