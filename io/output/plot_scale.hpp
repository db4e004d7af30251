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

/// The least of 1, 2 or 5 times a power of ten that is not below `rough`.
double round_step(double rough);

/// One axis of a plot, with a little room round its data.
class PlotScale {
public:
    struct Tick {
        double place;
        std::string label;
    };

    PlotScale(const Scale& scale, Range data);

    /// From 0 to 1 along the axis.
    [[nodiscard]] double place(double value) const;
    [[nodiscard]] const std::vector<Tick>& ticks() const { return m_ticks; }

private:
    void add_tick(double value, const std::string& label);

    bool m_is_logarithmic;
    Range m_ends;
    std::vector<Tick> m_ticks;
};

}  // namespace hxopt::io
