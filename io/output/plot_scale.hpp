#pragma once

#include <string>
#include <vector>

#include "core/base/range.hpp"
#include "io/output/document.hpp"

namespace hxopt::io {

struct Extent {
    Range x{unlimited, -unlimited};
    Range y{unlimited, -unlimited};

    void include(const Point& point);
    [[nodiscard]] bool is_empty() const { return x.is_empty(); }
};

Extent extent_of(const Sketch& sketch);
Extent extent_of(const Chart& chart);

/// Returns the smallest of 1, 2 or 5 times a power of ten that is not below `rough`.
double round_step(double rough);

/// A PlotScale is one axis of a plot, with a small margin at each end of its data.
class PlotScale {
public:
    struct Tick {
        double place;
        std::string label;
    };

    PlotScale(const Scale& scale, Range data);

    /// Returns the position of a value along the axis, from 0 to 1.
    [[nodiscard]] double place(double value) const;
    [[nodiscard]] const std::vector<Tick>& ticks() const { return m_ticks; }

private:
    void add_tick(double value, const std::string& label);

    bool m_is_logarithmic;
    Range m_ends;
    std::vector<Tick> m_ticks;
};

}  // namespace hxopt::io
