#pragma once

#include "core/shell_and_tube/geometry.hpp"
#include "core/sketch.hpp"

namespace hxopt::shell_and_tube {

/// A section along one shell: heads, tubesheets, baffles, nozzles and the shell stream's path.
Sketch side_view(const Geometry& geometry);

/// The tubes on their lattice, with the baffle cuts. Pass lanes are not drawn.
Sketch tube_layout_view(const Geometry& geometry);

}  // namespace hxopt::shell_and_tube
