#include <algorithm>
#include <cmath>

#include "core/base/constants.hpp"
#include "core/base/text.hpp"
#include "core/plate/plate_model.hpp"
#include "io/exchangers/plate/plate.hpp"

namespace hxopt::io {
namespace {

using namespace plate;

Sketch::Line path_through_passes(const Pack& pack, Side side) {
    const bool is_hot = side == Side::hot;
    const int passes = pack.passes[side];
    const double stack = pack.stack_height();
    const double overhang = 0.15 * std::max(stack, pack.length);
    const double inset = (is_hot ? 0.06 : 0.12) * pack.length;
    const auto from_own_end = [&](double x) { return is_hot ? x : stack - x; };
    bool at_top = is_hot || passes % 2 == 0;
    const auto level = [&] { return at_top ? pack.length - inset : inset; };
    Sketch::Line path{{{from_own_end(-overhang), level()}}, ink_of(side), false, true};
    for (int pass = 0; pass < passes; ++pass) {
        const double x = from_own_end(stack * (pass + 0.4) / passes);
        path.points.push_back({x, level()});
        at_top = !at_top;
        path.points.push_back({x, level()});
    }
    path.points.push_back({from_own_end(stack + overhang), level()});
    return path;
}

Sketch pack_view(const Pack& pack, const char* caption_ending) {
    Sketch sketch{
        "Plate pack and passes",
        text("One unit, of ", pack.plates,
             " plates. Each path stands for all the channels of its passes", caption_ending)};
    const double pitch = pack.gap + pack.thickness;
    for (int plate = 0; plate < pack.plates + 2; ++plate)
        sketch.line({(plate + 0.5) * pitch, 0}, {(plate + 0.5) * pitch, pack.length}, Ink::thin);
    const double cover = 0.04 * pack.length;
    sketch.box({-cover, -cover}, {0, pack.length + cover}, Ink::solid);
    sketch.box({pack.stack_height(), -cover}, {pack.stack_height() + cover, pack.length + cover},
               Ink::solid);
    for (const Side side : both_sides) sketch.lines.push_back(path_through_passes(pack, side));
    return sketch;
}

/// Draws the heat-transfer face of one plate, with its corner at the origin and the flow upwards.
Sketch chevron_view(const Pack& pack) {
    Sketch sketch{"Plate", text("Chevrons at ", std::round(pack.chevron_angle),
                                " degrees from the flow; their spacing is schematic.")};
    const double half = pack.width / 2;
    const double rise = half / std::tan(radians(pack.chevron_angle));
    const double spacing = (pack.length + rise) / 24;
    for (int chevron = 1; chevron < 24; ++chevron) {
        const double foot_level = chevron * spacing - rise;
        const double from = std::max(0.0, -foot_level / rise);
        const double to = std::min(1.0, (pack.length - foot_level) / rise);
        for (const double edge : {0.0, pack.width})
            sketch.line({std::lerp(edge, half, from), foot_level + from * rise},
                        {std::lerp(edge, half, to), foot_level + to * rise}, Ink::thin);
    }
    sketch.box({0, 0}, {pack.width, pack.length}, Ink::outline);
    return sketch;
}

Sketch compabloc_plate_view(const Pack& pack) {
    Sketch sketch = chevron_view(pack);
    const double width = pack.width;
    sketch.arrow({width / 2, 1.2 * width}, {width / 2, -0.2 * width}, Ink::hot);
    sketch.arrow({-0.2 * width, width / 2}, {1.2 * width, width / 2}, Ink::cold);
    return sketch;
}

Sketch gasketed_plate_view(const Pack& pack) {
    Sketch sketch = chevron_view(pack);
    const double port = pack.bore.hot;
    const double below = -0.6 * port;
    const double above = pack.length + 0.6 * port;
    sketch.box({0, 2 * below}, {pack.width, above - below}, Ink::outline);
    sketch.circles = {
        {{{pack.width / 4, below}, {pack.width / 4, above}}, port, Ink::hot},
        {{{3 * pack.width / 4, below}, {3 * pack.width / 4, above}}, port, Ink::cold}};
    return sketch;
}

}  // namespace

std::vector<Sketch> compabloc_views(const SolvedCase& solved, const Design& design) {
    const Pack pack = compabloc().pack_from(solved, design);
    return {pack_view(pack, "; the cold one is drawn turned by 90 degrees."),
            compabloc_plate_view(pack)};
}

std::vector<Sketch> gasketed_views(const SolvedCase& solved, const Design& design) {
    const Pack pack = gasketed().pack_from(solved, design);
    return {pack_view(pack, "."), gasketed_plate_view(pack)};
}

}  // namespace hxopt::io
