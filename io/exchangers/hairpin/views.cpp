#include "core/base/text.hpp"
#include "core/hairpin/hairpin_keys.hpp"
#include "io/drawings/shapes.hpp"
#include "io/exchangers/hairpin/hairpin.hpp"

namespace hxopt::io {
namespace {

using hairpin::Hairpin;

Sketch hairpin_side_view(const Hairpin& unit) {
    const hairpin::Bundle& leg = unit.leg;
    Sketch sketch{"Hairpin", leg.shells() == 1
                                 ? "Its closures are schematic."
                                 : text("One of ", leg.shells(), ": ", leg.series, " in series, ",
                                        leg.parallel, " in parallel. Its closures are schematic.")};
    const double radius = leg.shell_diameter / 2;
    const double axis = unit.bend_radius();
    const double stub = std::max(2 * radius, 0.04 * unit.length);
    for (const double up : {1.0, -1.0}) {
        const double y = up * axis;
        sketch.box({0, y - radius}, {unit.length, y + radius}, Ink::outline);
        sketch.box({-0.02, y - radius - 0.03}, {0, y + radius + 0.03}, Ink::solid);
        // The tube stream enters the lower leg, and the other stream the upper one.
        const bool is_upper = up > 0.0;
        sketch.arrow({is_upper ? unit.length : -stub, y}, {is_upper ? -stub : unit.length, y},
                     ink_of(leg.tube_side));
        draw_nozzle(sketch, {0.05 + leg.shell_nozzle, y + up * radius}, stub, leg.shell_nozzle, up,
                    is_upper, leg.shell_side());
    }
    sketch.lines.push_back(bend_round({unit.length, 0}, axis, ink_of(leg.tube_side)));
    for (const double wall : {axis - radius, axis + radius})
        sketch.lines.push_back(bend_round({unit.length, 0}, wall, Ink::outline));
    return sketch;
}

Sketch hairpin_section_view(const Hairpin& unit) {
    const hairpin::Bundle& leg = unit.leg;
    std::vector<Point> centres{Point{}};
    if (!unit.is_double_pipe()) {
        const tube_counts::LayoutSpec spec = hairpin::lattice_in(leg.shell_diameter, leg.tube.od);
        const tube_counts::LayoutPlan plan = tube_counts::plan_layouts(spec).ribbon;
        centres.clear();
        if (plan.tubes > 0)
            for (const auto& tube : tube_counts::lay_out(spec, plan, leg.tubes.tubes).tubes)
                centres.push_back({tube.x, tube.y});
    }
    Sketch sketch{"Section of a leg", unit.is_double_pipe() ? "The inner pipe, in its annulus."
                                      : std::ssize(centres) < leg.tubes.tubes
                                          ? text("Only ", centres.size(), " of the ",
                                                 leg.tubes.tubes, " tubes rated fit on a pitch of ",
                                                 hairpin::multitube_pitch_ratio, " diameters.")
                                          : text(leg.tubes.tubes, " tubes, on a pitch of ",
                                                 hairpin::multitube_pitch_ratio, " diameters.")};
    sketch.circles = {{{Point{}}, leg.shell_diameter, Ink::outline},
                      {centres, leg.tube.od, ink_of(leg.tube_side)}};
    return sketch;
}

}  // namespace

std::vector<Sketch> hairpin_views(const SolvedCase& solved, const Design& design) {
    const Hairpin unit = hairpin::hairpin_from(solved, design);
    return {hairpin_side_view(unit), hairpin_section_view(unit)};
}

}  // namespace hxopt::io
