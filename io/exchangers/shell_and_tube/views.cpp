#include <algorithm>
#include <cmath>

#include "core/base/text.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/mechanical/kettle.hpp"
#include "core/shell_and_tube/mechanical/masses.hpp"
#include "core/shell_and_tube/mechanical/tube_count.hpp"
#include "core/shell_and_tube/stages/crossflow.hpp"
#include "io/drawings/shapes.hpp"
#include "io/exchangers/shell_and_tube/shell_and_tube.hpp"

namespace hxopt::io {
namespace {

using namespace shell_and_tube;

/// Draws a nozzle on the shell or on a channel.
void draw_nozzle(Sketch& sketch, const SolvedCase& solved, const Bundle& bundle, double x,
                 double up, bool is_inlet, Side side) {
    const double radius = bundle.shell_diameter / 2;
    draw_nozzle(sketch, {x, up * radius}, radius,
                is_inlet ? inlet_bore(bundle, side) : outlet_bore(solved, bundle, side), up,
                is_inlet, side);
}

void draw_tubes(Sketch& sketch, const Geometry& geometry) {
    constexpr int pairs = 4;
    const double height =
        std::min(geometry.bundle.centre_circle(),
                 geometry.bundle.shell_diameter * (1 - 2 * geometry.bundle.empty_cut) -
                     geometry.bundle.tube.od);
    for (int pair = 0; pair < pairs; ++pair) {
        const double y = height / 2 * (pair + 0.5) / (pairs - 0.5);
        for (const double up : {1.0, -1.0})
            sketch.line({0, up * y}, {geometry.tube_length, up * y}, Ink::thin);
        if (geometry.bundle.type == BundleType::u_tube)
            sketch.lines.push_back(bend_round({geometry.tube_length, 0}, y, Ink::thin));
    }
}

/// Draws the tubesheets, a floating head, the pass partition and the tube-side nozzles.
void draw_tube_ends(Sketch& sketch, const SolvedCase& solved, const Geometry& geometry) {
    const Bundle& bundle = geometry.bundle;
    const double radius = bundle.shell_diameter / 2;
    const double length = geometry.tube_length;
    const double head = head_length(bundle);
    const double sheet = bundle.tubesheet_thickness;
    sketch.box({0, -1.15 * radius}, {sheet, 1.15 * radius}, Ink::solid);
    const bool floats = bundle.type == BundleType::floating_head;
    const double rear = (floats ? 0.95 : 1.15) * radius;
    if (bundle.tubesheets() == 2) sketch.box({length - sheet, -rear}, {length, rear}, Ink::solid);
    if (floats) sketch.box({length, -rear}, {length + head / 2, rear}, Ink::outline);
    if (bundle.passes > 1) sketch.line({-head, 0}, {0, 0}, Ink::outline);
    // A vapour that condenses enters at the top, so that its condensate drains. Any other stream
    // enters at the bottom, so that it vents.
    const double far_end = bundle.passes == 1 ? length + head / 2 : -head / 2;
    const bool drains = condenses_in_tubes(solved.duty(), bundle);
    draw_nozzle(sketch, solved, bundle, far_end, -1, !drains, bundle.tube_side);
    draw_nozzle(sketch, solved, bundle, -head / 2, 1, drains, bundle.tube_side);
}

/// Returns positions along one path, from the front: the start of the baffled length, each baffle,
/// and the end of the baffled length.
std::vector<double> compartment_ends(const Geometry& geometry) {
    const Baffling& baffling = geometry.baffling;
    const double start = geometry.bundle.tubesheet_thickness;
    const double length = geometry.bundle.path_length(geometry.tube_length);
    const BaffleSpacing<double> spacing{geometry.bundle, geometry.tube_length,
                                        static_cast<double>(baffling.count), baffling.inlet_ratio,
                                        baffling.outlet_ratio};
    std::vector<double> ends{start};
    for (int baffle = 0; baffle < baffling.count; ++baffle)
        ends.push_back(start + spacing.central * (baffling.inlet_ratio + baffle));
    ends.push_back(start + length);
    return ends;
}

/// Baffles with upright cuts, and support plates, show their whole height from the side.
void draw_whole_plates(Sketch& sketch, const std::vector<double>& ends, double radius) {
    for (std::size_t plate = 1; plate + 1 < ends.size(); ++plate)
        sketch.line({ends[plate], radius}, {ends[plate], -radius}, Ink::baffle);
}

struct Compartments {
    std::vector<double> ends;
    double radius;
    double first_middle;
    double last_middle;
};

/// Draws baffles with upright cuts, which look like whole plates from the side. Returns the
/// compartments between them.
Compartments draw_upright_cuts(Sketch& sketch, const Geometry& geometry) {
    const std::vector<double> ends = compartment_ends(geometry);
    const double radius = geometry.bundle.shell_diameter / 2;
    draw_whole_plates(sketch, ends, radius);
    return {ends, radius, (ends[0] + ends[1]) / 2, (ends[ends.size() - 2] + ends.back()) / 2};
}

void draw_baffles(Sketch& sketch, const SolvedCase& solved, const Geometry& geometry) {
    const Bundle& bundle = geometry.bundle;
    const double cut = geometry.baffling.cut;
    const std::vector<double> ends = compartment_ends(geometry);
    const double radius = bundle.shell_diameter / 2;
    const double inlet = (ends[0] + ends[1]) / 2;
    Sketch::Line path{{{inlet, radius}}, ink_of(bundle.shell_side())};
    double up = 1.0;
    for (std::size_t baffle = 1; baffle + 1 < ends.size(); ++baffle) {
        const double x = ends[baffle];
        sketch.line({x, up * radius}, {x, -up * radius * (1 - 2 * cut)}, Ink::baffle);
        const double window = -up * radius * (1 - cut);
        path.points.push_back({path.points.back().x, window});
        path.points.push_back({(x + ends[baffle + 1]) / 2, window});
        up = -up;
    }
    const double outlet = path.points.back().x;
    path.points.push_back({outlet, -up * radius});
    sketch.lines.push_back(path);
    // The coolant enters at the rear to run against a vapour that condenses in the tubes from the
    // front.
    const bool is_reversed = condenses_in_tubes(solved.duty(), bundle) && bundle.passes == 1 &&
                             bundle.shell_type->can_be_counterflow;
    draw_nozzle(sketch, solved, bundle, inlet, 1, !is_reversed, bundle.shell_side());
    draw_nozzle(sketch, solved, bundle, bundle.shell_type->paths > 1 ? ends.back() : outlet, -up,
                is_reversed, bundle.shell_side());
}

/// Draws a shell stream that runs out above the longitudinal baffle and returns beneath it.
void draw_two_passes(Sketch& sketch, const SolvedCase& solved, const Geometry& geometry) {
    const Bundle& bundle = geometry.bundle;
    const auto [ends, radius, front, turn] = draw_upright_cuts(sketch, geometry);
    sketch.line({ends.front(), 0}, {ends[ends.size() - 2], 0}, Ink::baffle);
    sketch.lines.push_back({{{front, radius},
                             {front, radius / 2},
                             {turn, radius / 2},
                             {turn, -radius / 2},
                             {front, -radius / 2},
                             {front, -radius}},
                            ink_of(bundle.shell_side())});
    draw_nozzle(sketch, solved, bundle, front, 1, true, bundle.shell_side());
    draw_nozzle(sketch, solved, bundle, front, -1, false, bundle.shell_side());
}

/// Draws the rear half of a divided flow as the mirror image of the front half, whose lines begin
/// at the index `first`.
void draw_other_half(Sketch& sketch, const Geometry& geometry, std::size_t first) {
    const double middle = compartment_ends(geometry).back();
    const double radius = geometry.bundle.shell_diameter / 2;
    for (std::size_t index = first, end = sketch.lines.size(); index < end; ++index) {
        Sketch::Line mirrored = sketch.lines[index];
        for (Point& point : mirrored.points) point.x = 2 * middle - point.x;
        sketch.lines.push_back(mirrored);
    }
    sketch.line({middle, radius}, {middle, -radius}, Ink::baffle);
}

void draw_condenser_baffles(Sketch& sketch, const SolvedCase& solved, const Geometry& geometry) {
    const Bundle& bundle = geometry.bundle;
    const auto [ends, radius, inlet, outlet] = draw_upright_cuts(sketch, geometry);
    sketch.lines.push_back(
        {{{inlet, radius}, {inlet, 0}, {outlet, 0}, {outlet, -radius}}, Ink::hot});
    draw_nozzle(sketch, solved, bundle, inlet, 1, true, Side::hot);
    draw_nozzle(sketch, solved, bundle, bundle.shell_type->paths > 1 ? ends.back() : outlet, -1,
                false, Side::hot);
}

void draw_baffled_shell(Sketch& sketch, const SolvedCase& solved, const Geometry& geometry) {
    const Bundle& bundle = geometry.bundle;
    const std::size_t first_of_path = sketch.lines.size();
    if (bundle.shell_type->has_long_baffle()) {
        draw_two_passes(sketch, solved, geometry);
        sketch.caption += " In each pass the stream flows from side to side.";
    } else if (has_upright_cuts(solved.duty(), bundle)) {
        draw_condenser_baffles(sketch, solved, geometry);
        sketch.caption += " The vapour flows from side to side.";
    } else {
        draw_baffles(sketch, solved, geometry);
    }
    if (bundle.shell_type->paths > 1) draw_other_half(sketch, geometry, first_of_path);
    const double radius = bundle.shell_diameter / 2;
    const double head = head_length(bundle);
    sketch.box({-head, -radius}, {geometry.tube_length + head, radius}, Ink::outline);
}

void draw_kettle(Sketch& sketch, const SolvedCase& solved, const Geometry& geometry) {
    const Bundle& bundle = geometry.bundle;
    const Kettle kettle{solved, bundle, geometry.tube_length};
    const double radius = bundle.shell_diameter / 2;
    const double top = kettle.diameter - radius;
    const double level = kettle.level - radius;
    const double cone = std::min(1.7 * (top - radius), geometry.tube_length / 4);
    const double length = geometry.tube_length;
    const double head = head_length(bundle);
    // A kettle with fixed tubesheets has a second cone, and overflows through a nozzle at the side.
    const bool is_fixed = bundle.type == BundleType::fixed_tubesheet;
    const double weir = is_fixed ? length - cone : length + head;
    const double end = is_fixed ? length : kettle.length;
    sketch.lines.push_back({{{0, -radius},
                             {0, radius},
                             {cone, top},
                             {is_fixed ? weir : end, top},
                             {end, is_fixed ? radius : top},
                             {end, -radius}},
                            Ink::outline,
                            true});
    if (!is_fixed) sketch.line({weir, -radius}, {weir, level}, Ink::baffle);
    sketch.line({cone * (level - radius) / (top - radius), level}, {weir, level}, Ink::cold);
    draw_whole_plates(sketch, compartment_ends(geometry), radius);
    draw_nozzle(sketch, solved, bundle, length / 4, -1, true, Side::cold);
    draw_nozzle(sketch, {length / 2, top}, radius, outlet_bore(solved, bundle, Side::cold), 1,
                false, Side::cold);
    if (solved.flow(Side::cold).change.value().outlet.vapour_fraction < 1.0)
        draw_nozzle(sketch, {(weir + end) / 2, -radius}, radius, bundle.shell_nozzle, -1, false,
                    Side::cold);
    sketch.box({-head, -radius}, {0, radius}, Ink::outline);
    if (is_fixed) sketch.box({length, -radius}, {length + head, radius}, Ink::outline);
}

/// Turns the sketch so that the front head is at the top.
void stand_upright(Sketch& sketch) {
    for (Sketch::Line& line : sketch.lines)
        for (Point& point : line.points) point = {point.y, -point.x};
}

Sketch side_view(const SolvedCase& solved, const Geometry& geometry) {
    const Bundle& bundle = geometry.bundle;
    Sketch sketch{"", "One shell. Its heads are schematic, and only a few tubes are drawn."};
    draw_tubes(sketch, geometry);
    switch (bundle.shell_type->flow) {
        case ShellFlow::baffled:
            sketch.title = "Shell and baffles";
            draw_baffled_shell(sketch, solved, geometry);
            break;
        case ShellFlow::pool:
            sketch.title = "Kettle";
            draw_kettle(sketch, solved, geometry);
            break;
    }
    draw_tube_ends(sketch, solved, geometry);
    if (bundle.orientation == Orientation::vertical) stand_upright(sketch);
    return sketch;
}

std::vector<Point> centres_of(const std::vector<tube_counts::PlacedTube>& tubes) {
    std::vector<Point> centres;
    centres.reserve(tubes.size());
    for (const tube_counts::PlacedTube& tube : tubes) centres.push_back({tube.x, tube.y});
    return centres;
}

double half_chord_at(double radius, double height) {
    return std::sqrt(std::max(0.0, square(radius) - square(height)));
}

void draw_partitions(Sketch& sketch, const BuiltLayout& built) {
    const double radius = built.spec.shell_diameter / 2;
    const std::vector<double>& lanes = built.layout.level_lanes;
    for (const double y : lanes)
        sketch.line({-half_chord_at(radius, y), y}, {half_chord_at(radius, y), y}, Ink::outline);
    if (built.plan.pattern == tube_counts::PassPattern::quadrant)
        sketch.line({0, -radius}, {0, radius}, Ink::outline);
    if (built.plan.pattern == tube_counts::PassPattern::mixed)
        sketch.line({0, lanes.front()}, {0, lanes.back()}, Ink::outline);
}

void draw_pool_section(Sketch& sketch, const SolvedCase& solved, const Geometry& geometry) {
    const Bundle& bundle = geometry.bundle;
    const double radius = bundle.shell_diameter / 2;
    const Kettle kettle{solved, bundle, geometry.tube_length};
    const double half_width =
        half_chord_at(kettle.diameter / 2, kettle.level - kettle.diameter / 2);
    sketch.circles.push_back(
        {{{0.0, kettle.diameter / 2 - radius}}, kettle.diameter, Ink::outline});
    sketch.line({-half_width, kettle.level - radius}, {half_width, kettle.level - radius},
                Ink::cold);
}

/// Draws the shell's nozzles, any impingement plate, and both baffle cuts.
void draw_baffled_section(Sketch& sketch, const SolvedCase& solved, const Geometry& geometry,
                          const BuiltLayout& built) {
    const Bundle& bundle = geometry.bundle;
    const double radius = bundle.shell_diameter / 2;
    const bool is_upright = has_upright_cuts(solved.duty(), bundle);
    const double bore = bundle.shell_nozzle / 2;
    for (const double up : {1.0, -1.0}) {
        if (up < 0.0 && geometry.baffling.count % 2 != 0 && !is_upright) continue;
        const double half = up > 0.0 ? bore : outlet_bore(solved, bundle, bundle.shell_side()) / 2;
        for (const double x : {-half, half})
            sketch.line({x, up * half_chord_at(radius, half)}, {x, up * 1.15 * radius},
                        Ink::outline);
    }
    if (has_impingement_plate(solved, bundle) && built.spec.top_clearance > 0.0)
        sketch.box(
            {-bore, radius - built.spec.top_clearance},
            {bore, radius - built.spec.top_clearance + tube_counts::impingement_plate_thickness},
            Ink::solid);
    const double tip = bundle.shell_diameter * (0.5 - geometry.baffling.cut);
    const double half_chord = half_chord_at(radius, tip);
    for (const double cut : {tip, -tip})
        sketch.line(is_upright ? Point{cut, -half_chord} : Point{-half_chord, cut},
                    is_upright ? Point{cut, half_chord} : Point{half_chord, cut}, Ink::hidden);
}

/// `also_drawn` names what the view shows besides the tubes, tie rods and pass partitions.
std::string layout_caption(const Bundle& bundle, const BuiltLayout& built, const char* also_drawn) {
    const auto drawn = std::ssize(built.layout.tubes);
    if (drawn < bundle.tubes.tubes)
        return text("Only ", drawn, " of the ", bundle.tubes.tubes,
                    " tubes rated fit this shell with its pass lanes.");
    if (!built.spec.has_tie_rods) return text(drawn, " tubes, which leave no place for tie rods.");
    return text(drawn, " tubes, ", built.layout.tie_rods.size(),
                " tie rods (filled), the pass partitions, and ", also_drawn, ".");
}

Sketch tube_layout_view(const SolvedCase& solved, const Geometry& geometry) {
    const Bundle& bundle = geometry.bundle;
    const BuiltLayout built = built_layout(solved, bundle);
    Sketch sketch{"Tube layout", ""};
    sketch.circles = {{{Point{}}, bundle.shell_diameter, Ink::outline},
                      {centres_of(built.layout.tubes), bundle.tube.od, ink_of(bundle.tube_side)},
                      {centres_of(built.layout.tie_rods),
                       tube_counts::tie_rods_for(bundle.shell_diameter).diameter, Ink::solid}};
    draw_partitions(sketch, built);
    switch (bundle.shell_type->flow) {
        case ShellFlow::baffled:
            sketch.caption = layout_caption(bundle, built, "both baffle cuts (dashed)");
            draw_baffled_section(sketch, solved, geometry, built);
            break;
        case ShellFlow::pool:
            sketch.caption = layout_caption(bundle, built, "the liquid's level");
            draw_pool_section(sketch, solved, geometry);
            break;
    }
    return sketch;
}

}  // namespace

std::vector<Sketch> shell_and_tube_views(const SolvedCase& solved, const Design& design) {
    const CaseConstants constants{solved};
    const Geometry geometry = geometry_from(design, constants);
    return {side_view(solved, geometry), tube_layout_view(solved, geometry)};
}

}  // namespace hxopt::io
