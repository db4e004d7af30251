#pragma once

#include <vector>

#include "core/duty/solved_case.hpp"
#include "io/output/sketch.hpp"

namespace hxopt::io {

std::vector<Sketch> hairpin_views(const SolvedCase& solved, const Design& design);

}  // namespace hxopt::io
