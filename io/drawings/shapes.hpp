#pragma once

#include <cmath>

#include "core/base/constants.hpp"
#include "io/output/sketch.hpp"

namespace hxopt::io {

/// Draws a nozzle and its arrow at the point `wall`. `up` is 1 for a nozzle on top and -1 for one
/// below. `size` sets the length of the stub and the arrow.
inline void draw_nozzle(Sketch& sketch, Point wall, double size, double bore, double up,
                        bool is_inlet, Side side) {
    sketch.box({wall.x - bore / 2, wall.y}, {wall.x + bore / 2, wall.y + 0.4 * up * size},
               Ink::outline);
    const Point near{wall.x, wall.y + 0.1 * up * size};
    const Point far{wall.x, wall.y + up * size};
    sketch.arrow(is_inlet ? far : near, is_inlet ? near : far, ink_of(side));
}

/// Returns a half circle to the right of its centre, drawn from the top down.
inline Sketch::Line bend_round(Point centre, double radius, Ink ink) {
    constexpr int segments = 12;
    Sketch::Line bend{{}, ink};
    for (int i = 0; i <= segments; ++i)
        bend.points.push_back({centre.x + radius * std::sin(pi * i / segments),
                               centre.y + radius * std::cos(pi * i / segments)});
    return bend;
}

}  // namespace hxopt::io
