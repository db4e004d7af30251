#include "io/output/svg.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

#include "io/output/plot_scale.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

constexpr std::size_t palette_size = 8;

std::string svg_text(Point at, std::string_view words, std::string_view style) {
    return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" class="{}">{}</text>)", at.x, at.y, style,
                       escape_markup(words));
}

std::string svg_line(const std::vector<Point>& points, std::string_view style,
                     bool closed = false) {
    std::string list;
    for (const Point& point : points) list += fmt::format("{:.1f},{:.1f} ", point.x, point.y);
    return fmt::format(R"(<{} points="{}" class="{}"/>)", closed ? "polygon" : "polyline", list,
                       style);
}

/// Markers differ in shape as well as in colour, for readers who cannot tell the colours apart.
std::string svg_marker(Point at, std::size_t colour, const std::string& attributes) {
    constexpr std::array shapes{"m-3.5,0a3.5,3.5 0 1 0 7,0a3.5,3.5 0 1 0 -7,0", "m-3,-3h6v6h-6z",
                                "m0,-4.5l4,7.5h-8z", "m0,-4.5l4.5,4.5l-4.5,4.5l-4.5,-4.5z"};
    return fmt::format(R"(<path d="M{:.1f},{:.1f}{}" class="dot c{}"{}/>)", at.x, at.y,
                       shapes[colour % shapes.size()], colour % palette_size, attributes);
}

std::string svg_series(const Series& series, const std::vector<Point>& lower,
                       const std::vector<Point>& upper) {
    const std::string colour = fmt::format(" c{}", series.colour % palette_size);
    if (series.style == Series::Style::line) return svg_line(lower, "curve" + colour);
    if (series.style == Series::Style::band) {
        std::vector<Point> outline = lower;
        outline.insert(outline.end(), upper.rbegin(), upper.rend());
        return svg_line(outline, "band" + colour, true);
    }
    std::string svg;
    for (std::size_t i = 0; i < lower.size(); ++i)
        svg +=
            series.style == Series::Style::spread
                ? svg_line({lower[i], upper[i]}, "spread" + colour)
                : svg_marker(
                      lower[i], series.colour,
                      series.ids.empty() ? "" : fmt::format(R"( data-choice="{}")", series.ids[i]));
    return svg;
}

std::string legend_of(const Chart& chart) {
    std::string items;
    for (const Series& series : chart.series) {
        if (series.name.empty()) continue;
        const Series sample{"", series.style, series.colour};
        items += fmt::format(
            R"(<li><svg viewBox="0 0 26 12" aria-hidden="true">{}</svg>{}</li>)",
            svg_series(sample,
                       series.style == Series::Style::line ? std::vector<Point>{{0, 6}, {26, 6}}
                                                           : std::vector<Point>{{13, 6}},
                       {}),
            escape_markup(series.name));
    }
    return items.empty() ? "" : R"(<ul class="legend">)" + items + "</ul>";
}

/// Estimates a label's width in pixels, at the larger font size that a phone gets.
double label_width(const std::string& label) {
    return 9.0 * static_cast<double>(label.size());
}

double widest_label(const PlotScale& scale) {
    double widest = 18.0;
    for (const auto& [place, label] : scale.ticks()) widest = std::max(widest, label_width(label));
    return std::min(widest, 140.0);
}

std::string_view class_of(Ink ink) {
    constexpr std::array names{"outline", "solid", "thin",  "baffle",
                               "hot",     "cold",  "added", "hidden"};
    return names[static_cast<std::size_t>(ink)];
}

std::string arrow_head(Point from, Point tip, Ink ink) {
    const double angle = std::atan2(tip.y - from.y, tip.x - from.x);
    const auto barb = [&](double turn) {
        return Point{tip.x - 8 * std::cos(angle + turn), tip.y - 8 * std::sin(angle + turn)};
    };
    return svg_line({barb(0.45), tip, barb(-0.45)}, class_of(ink));
}

}  // namespace

std::string escape_markup(std::string_view words) {
    std::string escaped;
    for (const char letter : words) {
        if (std::string_view{"<>&\"'{"}.find(letter) == std::string_view::npos)
            escaped += letter;
        else
            escaped += letter == '<'   ? "&lt;"
                       : letter == '>' ? "&gt;"
                       : letter == '&' ? "&amp;"
                                       : fmt::format("&#{};", static_cast<int>(letter));
    }
    return escaped;
}

std::string chart_svg(const Chart& chart) {
    const Extent extent = extent_of(chart);
    if (extent.is_empty()) return "<p>Nothing to plot.</p>";
    const bool slants = !chart.x.categories.empty();
    const Range down{10.0, slants ? 215.0 : 255.0};
    const PlotScale x{chart.x, extent.x};
    const PlotScale y{chart.y, extent.y};
    const Range across{28 + widest_label(y), 450.0};
    const auto x_at = [&](double place) { return std::lerp(across.min, across.max, place); };
    const auto y_at = [&](double place) { return std::lerp(down.max, down.min, place); };
    const auto at = [&](const Point& point) {
        return Point{x_at(x.place(point.x)), y_at(y.place(point.y))};
    };

    std::string svg =
        fmt::format(R"(<svg class="chart" viewBox="0 0 470 300" role="img" aria-label="{}">)",
                    escape_markup(chart.title));
    for (const auto& [place, label] : y.ticks())
        svg += svg_line({{across.min, y_at(place)}, {across.max, y_at(place)}}, "grid") +
               svg_text({across.min - 5, y_at(place) + 4}, label, "end");
    double free_from = 0.0;
    for (const auto& [place, label] : x.ticks()) {
        svg += svg_line({{x_at(place), down.min}, {x_at(place), down.max}}, "grid");
        // A label is left out if it would touch the one before it or the edge. Its grid line stays.
        const double half = label_width(label) / 2 + 3;
        if (!slants && (x_at(place) - half < free_from || x_at(place) + half > 473)) continue;
        free_from = x_at(place) + half;
        svg += (slants ? fmt::format(
                             R"svg(<g transform="translate({:.1f},{:.1f}) rotate(-35)">{}</g>)svg",
                             x_at(place) + 4, down.max + 12, svg_text({}, label, "end"))
                       : svg_text({x_at(place), down.max + 16}, label, "middle"));
    }
    svg +=
        svg_line({{across.min, down.min}, {across.min, down.max}, {across.max, down.max}}, "axis") +
        svg_text({x_at(0.5), 293}, chart.x.label, "middle") +
        fmt::format(R"svg(<g transform="translate(12,{:.1f}) rotate(-90)">{}</g>)svg", y_at(0.5),
                    svg_text({}, chart.y.label, "middle"));
    for (const Series& series : chart.series) {
        std::vector<Point> lower;
        std::vector<Point> upper;
        for (const Point& point : series.points) lower.push_back(at(point));
        for (std::size_t i = 0; i < series.upper.size(); ++i)
            upper.push_back(at({series.points[i].x, series.upper[i]}));
        svg += svg_series(series, lower, upper);
    }
    double lift = 12;
    for (const Sketch::Label& mark : chart.marks) {
        const Point point = at(mark.centre);
        const double side = point.x > x_at(0.65) ? -1.0 : 1.0;
        const Point end{point.x + side * 18, point.y > down.min + 70
                                                 ? point.y - lift
                                                 : point.y + lift + (side < 0 ? 45 : 0)};
        svg += svg_line({point, end}, "leader") +
               svg_text({end.x + side * 3, end.y + 3}, mark.words, side < 0 ? "mark end" : "mark");
        lift += 17;
    }
    return svg + "</svg>" + legend_of(chart);
}

bool is_broad(const Figure& figure) {
    const auto [x, y] = extent_of(figure.sketch);
    return figure.ruler == 0.0 || x.max - x.min > 2 * (y.max - y.min);
}

std::string figure_svg(const Figure& figure) {
    const Extent extent = extent_of(figure.sketch);
    const Point size{extent.x.max - extent.x.min, extent.y.max - extent.y.min};
    const bool to_scale = figure.ruler > 0.0;

    const double zoom =
        to_scale ? std::min((is_broad(figure) ? 900 : 420) / size.x, 300 / size.y) : 1.0;
    constexpr double margin = 10.0;
    const auto at = [&](const Point& point) {
        return Point{margin + (point.x - extent.x.min) * zoom,
                     margin + (extent.y.max - point.y) * zoom};
    };
    std::string shapes;
    for (const Sketch::Line& line : figure.sketch.lines) {
        std::vector<Point> points;
        for (const Point& point : line.points) points.push_back(at(point));
        shapes += svg_line(points, class_of(line.ink), line.closed);
        if (line.arrow) shapes += arrow_head(points[points.size() - 2], points.back(), line.ink);
    }
    for (const Sketch::Circles& circles : figure.sketch.circles) {
        shapes += fmt::format(R"(<g class="{}">)", class_of(circles.ink));
        for (const Point& centre : circles.centres)
            shapes += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{:.2f}"/>)", at(centre).x,
                                  at(centre).y, circles.diameter * zoom / 2);
        shapes += "</g>";
    }
    for (const Sketch::Label& label : figure.sketch.labels)
        shapes += svg_text({at(label.centre).x, at(label.centre).y + 4}, label.words,
                           fmt::format("middle {}", class_of(label.ink)));
    Point canvas{size.x * zoom + 2 * margin, size.y * zoom + 2 * margin};
    if (to_scale) {
        const double end = margin + figure.ruler * zoom;
        const double level = canvas.y + 10;
        shapes += svg_line({{margin, level - 5}, {margin, level}, {end, level}, {end, level - 5}},
                           "outline") +
                  svg_text({end + 6, level + 1}, figure.ruler_label, "");
        canvas = {std::max(canvas.x, end + 80), level + 10};
    }
    return fmt::format(
        R"(<div class="scroll"><svg class="{0}" width="{1:.0f}" viewBox="0 0 {1:.0f} {2:.0f}" role="img" aria-label="{3}">{4}</svg></div>)",
        !to_scale          ? "drawing diagram"
        : is_broad(figure) ? "drawing broad"
                           : "drawing",
        canvas.x, canvas.y, escape_markup(figure.sketch.title), shapes);
}

}  // namespace hxopt::io
