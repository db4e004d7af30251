#pragma once

#include <vector>

#include "core/duty/solved_case.hpp"
#include "io/output/sketch.hpp"

namespace hxopt::io {

/// A section along one shell, with the shell stream's path, and the tubes with the baffle cuts.
std::vector<Sketch> shell_and_tube_views(const SolvedCase& solved, const Design& design);

}  // namespace hxopt::io
