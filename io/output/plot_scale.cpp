#include "io/output/plot_scale.hpp"

#include <algorithm>
#include <cmath>

#include "io/output/display.hpp"

namespace hxopt::io {

void Extent::include(const Point& point) {
    x = {std::min(x.min, point.x), std::max(x.max, point.x)};
    y = {std::min(y.min, point.y), std::max(y.max, point.y)};
}

Extent extent_of(const Sketch& sketch) {
    Extent extent;
    for (const Sketch::Line& line : sketch.lines)
        for (const Point& point : line.points) extent.include(point);
    for (const Sketch::Circles& circles : sketch.circles)
        for (const Point& centre : circles.centres)
            for (const double reach : {-circles.diameter / 2, circles.diameter / 2})
                extent.include({centre.x + reach, centre.y + reach});
    constexpr double half_letter = 3.6;  // Only diagrams have labels, so this size is in pixels.
    for (const Sketch::Label& label : sketch.labels)
        for (const double side : {-1.0, 1.0})
            extent.include(
                {label.centre.x + side * half_letter * static_cast<double>(label.words.size()),
                 label.centre.y + side * 2 * half_letter});
    return extent;
}

Extent extent_of(const Chart& chart) {
    Extent extent;
    for (const Series& series : chart.series) {
        for (const Point& point : series.points) extent.include(point);
        for (std::size_t i = 0; i < series.upper.size(); ++i)
            extent.include({series.points[i].x, series.upper[i]});
    }
    return extent;
}

double round_step(double rough) {
    const double decade = std::pow(10.0, std::floor(std::log10(rough)));
    for (const double multiple : {1.0, 2.0, 5.0})
        if (multiple * decade >= rough) return multiple * decade;
    return 10 * decade;
}

PlotScale::PlotScale(const Scale& scale, Range data)
    : m_is_logarithmic(scale.is_logarithmic && data.min > 0.0 && data.max > 8 * data.min) {
    if (!scale.categories.empty()) {
        m_ends = {-0.6, static_cast<double>(scale.categories.size()) - 0.4};
        for (std::size_t i = 0; i < scale.categories.size(); ++i)
            add_tick(static_cast<double>(i), scale.categories[i]);
        return;
    }
    m_ends = m_is_logarithmic ? Range{std::log10(data.min), std::log10(data.max)} : data;
    const double span = m_ends.max - m_ends.min;
    const double size = std::max(std::abs(m_ends.min), std::abs(m_ends.max));
    const double room = span > 1e-6 * size ? 0.05 * span : size > 0.0 ? 0.05 * size : 1.0;
    m_ends = {m_ends.min - room, m_ends.max + room};
    if (m_is_logarithmic) {
        for (int decade = static_cast<int>(std::floor(m_ends.min)); decade <= m_ends.max; ++decade)
            for (const double multiple : span > 2.2 ? std::vector{1.0} : std::vector{1.0, 2.0, 5.0})
                add_tick(multiple * std::pow(10.0, decade),
                         format_number(multiple * std::pow(10.0, decade)));
        return;
    }
    const double step = round_step((m_ends.max - m_ends.min) / 6);
    for (int tick = 0; tick <= 6; ++tick) {
        const double value = (std::ceil(m_ends.min / step) + tick) * step;
        add_tick(value, format_number(value, 8));
    }
}

void PlotScale::add_tick(double value, const std::string& label) {
    if (Range{0.0, 1.0}.contains(place(value))) m_ticks.push_back({place(value), label});
}

double PlotScale::place(double value) const {
    return ((m_is_logarithmic ? std::log10(value) : value) - m_ends.min) /
           (m_ends.max - m_ends.min);
}

}  // namespace hxopt::io
