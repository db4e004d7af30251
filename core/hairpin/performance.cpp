#include "core/hairpin/performance.hpp"

#include "core/duty/wall_ratios.hpp"
#include "core/hairpin/annulus.hpp"
#include "core/hairpin/turton.hpp"
#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/stages/overall_performance.hpp"

namespace hxopt::hairpin {
namespace {

/// Describes one stream in one zone, without the wall-viscosity correction.
struct Passage {
    double film;           ///< The film coefficient is based on the tubes' outside area.
    double friction_loss;  ///< This is the pressure drop by friction through one hairpin.
    /// The friction is divided by (bulk viscosity / wall viscosity) to this power.
    double friction_exponent;
};

/// Returns the friction of commercial pipe, 0.046 mm rough, over that of a smooth tube, by Haaland
/// (1983). His law is for turbulent flow, so the factor is phased in from Re 2300 to 1e4. A
/// multitube counts as smooth, and the film coefficient gets no credit for roughness.
/// Check: a double pipe at Re 1e5 and a diameter of 35 mm gives 1.290.
double roughness_factor(const Hairpin& hairpin, double reynolds, double diameter) {
    if (!hairpin.is_double_pipe() || reynolds <= laminar_tube_reynolds) return 1.0;
    const double smooth = 6.9 / reynolds;
    const double factor =
        square(std::log(smooth) / std::log(smooth + power(4.6e-5 / (3.7 * diameter), 1.11)));
    return std::lerp(1.0, factor,
                     std::min(1.0, (reynolds - laminar_tube_reynolds) /
                                       (turbulent_tube_reynolds - laminar_tube_reynolds)));
}

Passage inner_passage(const SolvedCase& solved, const Hairpin& hairpin, const LocalFluid& local) {
    const Bundle& leg = hairpin.leg;
    const double bore = leg.tube.bore();
    const TubeFlow flow{local.fluid,
                        solved.flow(leg.tube_side).mass_flow / (leg.parallel * leg.tubes.tubes),
                        bore, local.viscosity_spread};
    return {flow.film(hairpin.length) * bore / leg.tube.od,
            flow.velocity_head() * flow.friction() *
                roughness_factor(hairpin, flow.reynolds(), bore) * hairpin.tube_run() / bore,
            flow.viscosity_exponent()};
}

/// The flow round a bundle takes the laws of a round tube, based on the hydraulic diameter. That is
/// only a rough estimate.
Passage outer_passage(const SolvedCase& solved, const Hairpin& hairpin, const LocalFluid& local) {
    const Bundle& leg = hairpin.leg;
    const double diameter = hairpin.hydraulic_diameter();
    const TubeFlow flow{local.fluid,
                        solved.flow(leg.shell_side()).mass_flow / leg.parallel *
                            circle_area(diameter) / hairpin.outer_flow_area(),
                        diameter, local.viscosity_spread};
    const double drop_per_friction = flow.velocity_head() * 2 * hairpin.length / diameter;
    if (!hairpin.is_double_pipe())
        return {flow.film(hairpin.length), drop_per_friction * flow.friction(),
                flow.viscosity_exponent()};
    const double ratio = leg.tube.od / leg.shell_diameter;
    return {
        annulus_nusselt(flow.reynolds(), local.fluid.prandtl(), ratio, diameter / hairpin.length) *
            local.fluid.conductivity / diameter,
        drop_per_friction * annulus_friction(flow.reynolds(), ratio) *
            roughness_factor(hairpin, flow.reynolds(), diameter),
        flow.viscosity_exponent()};
}

/// Returns the turning losses of one hairpin. The inner stream loses pressure in the tubes'
/// entries, bends and exits. The outer stream's turn in the bonnet loses as much as a return in the
/// channel of a shell-and-tube exchanger.
double turns_loss(const CaseConstants& constants, const Hairpin& hairpin, Side side) {
    const SolvedCase& solved = constants.solved;
    const Bundle& leg = hairpin.leg;
    const double half_density = solved.flow(side).fluid.density / 2;
    if (side == leg.tube_side)
        return return_heads(2, true, constants.tube_reynolds_of(leg)) * half_density *
               square(constants.tube_velocity_of(leg));
    return return_heads(2, false, outer_reynolds(solved, hairpin)) * half_density *
           square(outer_velocity(solved, hairpin));
}

/// Returns the totals without the pressure drops. Every total rises with the length, and with the
/// number of hairpins.
Totals<double> hardware_of(const SolvedCase& solved, const Hairpin& hairpin) {
    const MetalTotals metal =
        add_up(parts_of(solved, hairpin), solved.spec().economics.recycled_fraction);
    return {hairpin.leg.shells() * hairpin.unit_area(),
            price_of(solved, hairpin),
            metal.mass,
            metal.impact,
            {}};
}

}  // namespace

double outer_velocity(const SolvedCase& solved, const Hairpin& hairpin) {
    return solved.flow(hairpin.leg.shell_side()).volume_flow() /
           (hairpin.leg.parallel * hairpin.outer_flow_area());
}

double outer_reynolds(const SolvedCase& solved, const Hairpin& hairpin) {
    const Properties& fluid = solved.flow(hairpin.leg.shell_side()).fluid;
    return fluid.density * outer_velocity(solved, hairpin) * hairpin.hydraulic_diameter() /
           fluid.viscosity;
}

// Each zone's resistance is weighted by its share of the integral of dQ/dT. Its friction is
// weighted by the area that it needs.
Performance::Performance(const CaseConstants& constants, const Hairpin& hairpin)
    : totals(hardware_of(constants.solved, hairpin)) {
    const SolvedCase& solved = constants.solved;
    const Duty& duty = solved.duty();
    const Bundle& leg = hairpin.leg;
    const Side inner = leg.tube_side;
    const Side outer = leg.shell_side();
    resistances.wall =
        leg.tube.resistance(leg.wall_conductivity.value_or(leg.tube_material->metal.conductivity));
    resistances.fouling = by_side(inner,
                                  solved.stream(inner).fouling_at(constants.tube_velocity_of(leg)) *
                                      leg.tube.od / leg.tube.bore(),
                                  solved.stream(outer).fouling_at(outer_velocity(solved, hairpin)));
    const double between = resistances.wall + resistances.fouling.hot + resistances.fouling.cold;
    PerSide<double> friction;
    PerSide<double> weight;
    for (std::size_t zone = 0; zone < duty.zones.size(); ++zone) {
        const PerSide<Exposure>& exposure = duty.counterflow.zones[zone];
        const PerSide<Passage> passages =
            by_side(inner, inner_passage(solved, hairpin, duty.zones[zone].sides[inner]),
                    outer_passage(solved, hairpin, duty.zones[zone].sides[outer]));
        PerSide<double> film;
        for (const Side side : both_sides)
            film[side] = solved.stream(side).film_factor * passages[side].film;
        const PerSide<double> log_ratio = duty.viscosity_varies
                                              ? wall_log_ratios(duty, exposure, film, sieder_tate)
                                              : PerSide<double>{};
        PerSide<double>& local = films.emplace_back();
        for (const Side side : both_sides)
            local[side] = std::exp(-sieder_tate * log_ratio[side]) / film[side];
        for (const Side side : both_sides) {
            const double area = exposure[side].share * (local.hot + local.cold + between);
            resistances.film[side] += exposure[side].share * local[side];
            weight[side] += area;
            friction[side] += area * passages[side].friction_loss *
                              std::exp(-passages[side].friction_exponent * log_ratio[side]);
        }
    }
    for (const Side side : both_sides) {
        const Flow& flow = solved.flow(side);
        const double multiple = leg.series * solved.stream(side).pressure_drop_factor;
        if (side == outer || !hairpin.is_double_pipe())
            nozzle_loss[side] = multiple * nozzle_pressure_drop(flow.mass_flow / leg.parallel,
                                                                flow.fluid, inlet_bore(leg, side));
        totals.pressure_drop[side] =
            nozzle_loss[side] +
            multiple * (friction[side] / weight[side] + turns_loss(constants, hairpin, side));
    }
    overdesign = overdesign_of(duty, totals.area, 1.0,
                               resistances.film.hot + resistances.film.cold + between);
}

Score score(const CaseConstants& constants, const Hairpin& hairpin) {
    const Performance performance{constants, hairpin};
    Score result{constants.solved.objectives(performance.totals), performance.overdesign,
                 performance.totals.pressure_drop};
    performance.check_limits(constants, hairpin, result);
    return result.or_unratable();
}

}  // namespace hxopt::hairpin
