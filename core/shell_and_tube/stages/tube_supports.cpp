#include "core/shell_and_tube/stages/tube_supports.hpp"

#include <algorithm>
#include <cmath>

namespace hxopt::shell_and_tube {
namespace {

double gap_round_tube(const Bundle& bundle, double usual_clearance) {
    return circle_area(bundle.tube.od + bundle.tube_clearance.value_or(usual_clearance)) -
           circle_area(bundle.tube.od);
}

}  // namespace

PlateSizes::PlateSizes(const SolvedCase& solved, const Bundle& bundle)
    : short_span_hole_gap(gap_round_tube(bundle, 0.0008)),
      long_span_hole_gap(gap_round_tube(bundle, bundle.tube.od > 0.0318 ? 0.0008 : 0.0004)),
      thicknesses(baffle_thicknesses(solved, bundle.shell_diameter)) {}

double PlateSizes::thickness(const BaffleSpacing<double>& spacing) const {
    return thicknesses[static_cast<std::size_t>(
        std::ranges::count_if(baffle_spans, [&](double span) { return spacing.span > span; }))];
}

Segment::Segment(double distance)
    : angle(2 * std::acos(distance)),
      area_fraction((angle - 2 * distance * std::sqrt(1 - distance * distance)) / (2 * pi)) {}

PlateOutline::PlateOutline(const Bundle& bundle, double plate_cut)
    : cut(plate_cut),
      between_tips(bundle.shell_diameter * (1 - 2 * cut)),
      tubed_width(bundle.has_empty_windows() ? between_tips : bundle.centre_circle()),
      of_shell(1 - 2 * cut),
      of_bundle(std::min(1.0, between_tips / tubed_width)),
      window_tubes(bundle.tubes.tubes * of_bundle.area_fraction),
      holes(bundle.tubes.tubes - window_tubes) {}

double PlateOutline::mass(const Bundle& bundle, double thickness) const {
    return bundle.shell_material->density * thickness *
           (circle_area(bundle.shell_diameter) * (1 - of_shell.area_fraction) -
            holes * circle_area(bundle.tube.od));
}

TubeSupports::TubeSupports(const SolvedCase& solved, const Geometry& geometry)
    : sizes(solved, geometry.bundle),
      outline(geometry.bundle, geometry.baffling.cut),
      spacing(geometry.bundle, geometry.tube_length, geometry.baffling.count,
              geometry.baffling.inlet_ratio, geometry.baffling.outlet_ratio),
      mass(geometry.bundle.baffles_in_all(geometry.baffling.count) *
           outline.mass(geometry.bundle, sizes.thicknesses.front()) *
           (sizes.thickness(spacing) / sizes.thicknesses.front())) {}

}  // namespace hxopt::shell_and_tube
