#pragma once

#include <cmath>
#include <string>
#include <vector>

#include "core/base/constants.hpp"
#include "core/base/side.hpp"

namespace hxopt::io {

struct Point {
    double x = 0.0;
    double y = 0.0;  ///< upwards
};

/// What a shape depicts; the report chooses its colour.
enum class Ink { outline, solid, thin, baffle, hot, cold, added, hidden };

constexpr Ink ink_of(Side side) {
    return side == Side::hot ? Ink::hot : Ink::cold;
}

/// One view of an exchanger, to scale, in metres.
struct Sketch {
    struct Line {
        std::vector<Point> points;
        Ink ink;
        bool closed = false;
        bool arrow = false;
    };
    struct Circles {
        std::vector<Point> centres;
        double diameter;
        Ink ink;
    };

    struct Label {
        Point centre;
        std::string words;
        Ink ink = Ink::outline;
    };

    std::string title;
    std::string caption;
    std::vector<Line> lines = {};
    std::vector<Circles> circles = {};
    std::vector<Label> labels = {};

    void line(Point from, Point to, Ink ink) { lines.push_back({{from, to}, ink}); }
    void arrow(Point from, Point to, Ink ink) { lines.push_back({{from, to}, ink, false, true}); }
    void box(Point corner, Point opposite, Ink ink) {
        lines.push_back(
            {{corner, {opposite.x, corner.y}, opposite, {corner.x, opposite.y}}, ink, true});
    }
};

/// On a wall at the height `wall`. `up` is 1 for a nozzle on top and -1 for one below; `size`
/// scales its stub and arrow.
inline void draw_nozzle(Sketch& sketch, Point wall, double size, double bore, double up,
                        bool is_inlet, Side side) {
    sketch.box({wall.x - bore / 2, wall.y}, {wall.x + bore / 2, wall.y + 0.4 * up * size},
               Ink::outline);
    const Point near{wall.x, wall.y + 0.1 * up * size};
    const Point far{wall.x, wall.y + up * size};
    sketch.arrow(is_inlet ? far : near, is_inlet ? near : far, ink_of(side));
}

/// A half circle to the right of its centre, from the top down.
inline Sketch::Line bend_round(Point centre, double radius, Ink ink) {
    constexpr int segments = 12;
    Sketch::Line bend{{}, ink};
    for (int i = 0; i <= segments; ++i)
        bend.points.push_back({centre.x + radius * std::sin(pi * i / segments),
                               centre.y + radius * std::cos(pi * i / segments)});
    return bend;
}

}  // namespace hxopt::io
