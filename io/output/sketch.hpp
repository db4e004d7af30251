#pragma once

#include <string>
#include <vector>

#include "core/base/side.hpp"

namespace hxopt::io {

struct Point {
    double x = 0.0;
    double y = 0.0;  ///< The y axis points upwards.
};

/// An ink says what a shape depicts, and the report chooses its colour.
enum class Ink { outline, solid, thin, baffle, hot, cold, added, hidden };

constexpr Ink ink_of(Side side) {
    return side == Side::hot ? Ink::hot : Ink::cold;
}

/// A sketch is one view of an exchanger, to scale and in metres, or else a diagram in pixels.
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

}  // namespace hxopt::io
