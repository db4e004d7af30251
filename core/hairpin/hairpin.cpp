#include "core/hairpin/hairpin.hpp"

#include "core/base/real.hpp"
#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/mechanical/masses.hpp"

namespace hxopt::hairpin {

tube_counts::LayoutSpec lattice_in(double outer_bore, double tube_od) {
    return {.shell_diameter = outer_bore,
            .outer_tube_limit = outer_bore - shell_and_tube::fixed_bundle_clearance(outer_bore),
            .tube_od = tube_od,
            .pitch = std::round(1e5 * multitube_pitch_ratio * tube_od) / 1e5,
            .has_tie_rods = false};
}

std::span<const Size> standard_sizes() {
    static const std::vector<Size> sizes = [] {
        // The double pipes are NPS 1.25 x 0.75, 2 x 1, 2 x 1.25, 2.5 x 1.25, 3 x 2 and 4 x 3.
        std::vector<Size> all{{0.0351, 0.02667, 0.00287, 1}, {0.0525, 0.0334, 0.00338, 1},
                              {0.0525, 0.04216, 0.00356, 1}, {0.0627, 0.04216, 0.00356, 1},
                              {0.0779, 0.06033, 0.00391, 1}, {0.1023, 0.0889, 0.00549, 1}};
        for (const double bore : {0.1023, 0.1541, 0.2027, 0.2545, 0.3048, 0.3874})
            for (const double od : {0.0254, 0.01905})
                all.push_back(
                    {bore, od, 0.0, tube_counts::plan_layouts(lattice_in(bore, od)).ribbon.tubes});
        return all;
    }();
    return sizes;
}

void size_nozzles(const SolvedCase& solved, Hairpin& hairpin) {
    Bundle& leg = hairpin.leg;
    const auto for_passage = [&](Side side, double area) {
        const Flow& flow = solved.flow(side);
        const double mass_flow = flow.mass_flow / leg.parallel;
        return size_nozzle(standard_pipe_bores(), mass_flow, flow.fluid.density,
                           std::min(solved.spec().model.nozzle_momentum_flux,
                                    square(mass_flow / area) / flow.fluid.density),
                           0.8 * leg.shell_diameter);
    };
    leg.shell_nozzle = for_passage(leg.shell_side(), hairpin.outer_flow_area());
    leg.tube_nozzle =
        hairpin.is_double_pipe()
            ? leg.tube.bore()
            : for_passage(leg.tube_side, leg.tubes.tubes * circle_area(leg.tube.bore()));
}

double outer_wall(const SolvedCase& solved, const Hairpin& hairpin) {
    const Bundle& leg = hairpin.leg;
    return std::max(std::round(26 + 260 * leg.shell_diameter) / 1e4,
                    shell_and_tube::wall_for_code(solved, leg.shell_side(), *leg.shell_material,
                                                  leg.shell_diameter));
}

// The masses are estimates, for comparing designs. The closures are a bonnet round the bend, six
// flanges, and two tubesheets or glands with their stubs.
std::array<Part, 3> parts_of(const SolvedCase& solved, const Hairpin& hairpin) {
    using shell_and_tube::ring_area;
    const Bundle& leg = hairpin.leg;
    const double pipe = ring_area(leg.shell_diameter, outer_wall(solved, hairpin));
    const double flange_bore = leg.shell_diameter + 0.08;
    const double plate = flat_cover_thickness(flange_bore, solved.design_pressure() - atmosphere);
    const double closures =
        pipe * (pi * hairpin.bend_radius() + 2 * leg.shell_diameter) +
        plate * (6 * ring_area(leg.shell_diameter, 0.04) + 2 * hairpin.outer_flow_area());
    const auto part = [&](std::string_view key, std::string_view label, double volume,
                          const Material* metal) {
        return Part{key, label, leg.shells() * volume * metal->density, metal};
    };
    return {part("tubes", "Tubes", leg.tubes.tubes * leg.tube.metal_section() * hairpin.tube_run(),
                 &leg.tube_material->metal),
            part("shell", "Outer pipes", 2 * hairpin.length * pipe, leg.shell_material),
            part("closures", "Bonnets, flanges, closures", closures, leg.shell_material)};
}

}  // namespace hxopt::hairpin
