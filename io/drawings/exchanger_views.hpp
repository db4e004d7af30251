#pragma once

#include <string_view>
#include <vector>

#include "core/duty/solved_case.hpp"
#include "io/output/sketch.hpp"

namespace hxopt::io {

/// The drawings of a design of the named kind, to scale.
std::vector<Sketch> views_of(std::string_view kind, const SolvedCase& solved, const Design& design);

}  // namespace hxopt::io
