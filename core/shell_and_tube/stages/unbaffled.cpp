#include "core/shell_and_tube/stages/unbaffled.hpp"

#include <algorithm>
#include <cmath>

#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/mechanical/entrances.hpp"
#include "core/shell_and_tube/mechanical/masses.hpp"
#include "core/shell_and_tube/mechanical/shell_price.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// Row spacing along the flow, in pitches.
double row_pitch_ratio(Layout layout) {
    return layout == Layout::triangular       ? 0.866
           : layout == Layout::square         ? 1.0
           : layout == Layout::rotated_square ? 0.707
                                              : 0.5;
}

double hole_gap(const Bundle& bundle, double usual_clearance) {
    return circle_area(bundle.tube.od + bundle.tube_clearance.value_or(usual_clearance)) -
           circle_area(bundle.tube.od);
}

/// A chord of a circle, given its distance from the centre in radii.
struct Segment {
    explicit Segment(double distance)
        : angle(2 * std::acos(distance)),
          area_fraction((angle - 2 * distance * std::sqrt(1 - distance * distance)) / (2 * pi)) {}

    double angle;
    double area_fraction;
};

double flow_in_one_tube(const CaseConstants& constants, const Bundle& bundle) {
    return constants.solved.flow(bundle.tube_side).mass_flow * bundle.passes /
           (bundle.parallel * bundle.tubes.tubes);
}

TubeFlow flow_in_tubes(const CaseConstants& constants, const Bundle& bundle, const Zone& zone,
                       double bore) {
    const LocalFluid& local = zone.sides[bundle.tube_side];
    return {local.fluid, flow_in_one_tube(constants, bundle), bore, local.viscosity_spread};
}

/// Of one shell.
double nozzle_loss(const SolvedCase& solved, const Bundle& bundle, Side side) {
    const Flow& flow = solved.flow(side);
    const double inlet = inlet_bore(bundle, side);
    const double outlet = outlet_bore(solved, bundle, side);
    if (flow.change) {
        // Those between shells in series are among the zones' drops.
        const NozzleFlows nozzles = nozzle_flows(solved, bundle, side);
        return (nozzles.inlet_loss(inlet) + nozzles.outlet_loss(outlet)) / bundle.series;
    }
    const double as_inlet =
        nozzle_pressure_drop(inlet_flow(solved, bundle, side), flow.fluid, inlet);
    if (outlet == inlet && bundle.paths(side) == 1) return as_inlet;
    return (inlet_heads * as_inlet +
            outlet_heads *
                nozzle_pressure_drop(flow.mass_flow / bundle.parallel, flow.fluid, outlet)) /
           (inlet_heads + outlet_heads);
}

/// One velocity head in the free area under each shell nozzle (HEDH's escape area, as recalled).
double entrance_loss(const CaseConstants& constants, const Bundle& bundle) {
    if (!constants.solved.spec().model.itemises_end_losses || bundle.is_kettle()) return 0.0;
    const EntranceFluxes fluxes = entrance_fluxes(constants, bundle);
    return (fluxes.inlet + fluxes.outlet) / 2 /
           (condenses_in_shell(constants.solved.duty(), bundle) ? bundle.series : 1);
}

/// The bundle as the shell stream crosses it. From side to side, it can pass through the rooms that
/// are left under the nozzles, and along the level pass lanes in place of an upright one.
Bundle as_crossed(const CaseConstants& constants, Bundle bundle) {
    const double uprightness = uprightness_of_cuts(constants.solved.duty(), bundle);
    if (uprightness == 0.0) return bundle;
    const ModelOptions& model = constants.solved.spec().model;
    const double nozzle_clearances =
        std::min(bundle.nozzle_clearances.inlet + bundle.nozzle_clearances.outlet,
                 bundle.shell_diameter - 2 * bundle.tube_pitch);
    if (model.itemises_end_losses && nozzle_clearances > bundle.bundle_clearance)
        bundle.bundle_clearance =
            std::lerp(bundle.bundle_clearance, nozzle_clearances, uprightness);
    // A long baffle fills the middle one.
    const int open_lanes = std::max(0, bundle.lanes.level_count - (bundle.shell_passes() - 1));
    bundle.lanes.upright =
        std::lerp(bundle.lanes.upright, open_lanes * bundle.lanes.level, uprightness);
    return bundle;
}

double vapour_entry_loss(const CaseConstants& constants, const Bundle& bundle) {
    const SolvedCase& solved = constants.solved;
    const double entrance =
        bundle.tube_side == Side::cold && solved.spec().model.itemises_end_losses
            ? entrance_fluxes(constants, bundle).inlet / 2
            : 0.0;
    return solved.stream(Side::hot).pressure_drop_factor *
           (entrance +
            nozzle_flows(solved, bundle, Side::hot).inlet_loss(inlet_bore(bundle, Side::hot)));
}

}  // namespace

double open_width(const Bundle& bundle, double pitch_across_flow) {
    return bundle.bundle_clearance + bundle.centre_circle() / pitch_across_flow *
                                         (bundle.tube_pitch - bundle.tube.flow_diameter());
}

ShellSideBank::ShellSideBank(const CaseConstants& constants, const Bundle& bundle)
    : ShellSideBank(constants, bundle, as_crossed(constants, bundle)) {}

// A pass lane along the flow counts as half its width of bypass (Taborek, as recalled). Sealing
// strips may close the rooms, so those do not slow the flow that shakes the tubes.
ShellSideBank::ShellSideBank(const CaseConstants& constants, const Bundle& bundle,
                             const Bundle& crossed)
    : side(bundle.shell_side()),
      zones(condenses_in_shell(constants.solved.duty(), bundle) ? constants.condensation.rated
                                                                : constants.solved.duty().zones),
      fluid(constants.solved.flow(bundle.shell_side()).fluid),
      mass_flow(inlet_flow(constants.solved, bundle, side)),
      shell_diameter(bundle.shell_diameter),
      film_factor(constants.solved.stream(side).film_factor),
      friction_factor(bundle.tube.fins != nullptr ? finned_friction_ratio : 1.0),
      length_scale(constants.method.length_scale(bundle)),
      min_viscosity(fluid.viscosity / constants.solved.duty().reynolds_range(side, 1.0).max),
      tube_diameter(bundle.tube.flow_diameter()),
      tube_gap(bundle.tube_pitch - bundle.tube.flow_diameter()),
      crossflow_width(constants.method.crossflow_width(crossed) / bundle.shell_passes()),
      pitch_width((open_width(crossed, bundle.tube_pitch) -
                   (crossed.bundle_clearance - bundle.bundle_clearance)) /
                  bundle.shell_passes()),
      bypass_fraction((crossed.bundle_clearance + crossed.lanes.upright / 2) /
                      (crossflow_width * bundle.shell_passes())),
      row_pitch(row_pitch_ratio(bundle.layout) * bundle.tube_pitch),
      log_pitch_term(
          bell_delaware::log_pitch_term(bundle.tube_pitch / bundle.tube.flow_diameter())),
      short_span_hole_gap(hole_gap(bundle, 0.0008)),
      long_span_hole_gap(hole_gap(bundle, bundle.tube.od > 0.0318 ? 0.0008 : 0.0004)),
      fits(bell_delaware::ideal_bank(bundle.layout)),
      baffle_thicknesses(
          shell_and_tube::baffle_thicknesses(constants.solved, bundle.shell_diameter)) {}

BaffleWindow::BaffleWindow(const Bundle& bundle, const ShellSideBank& bank, double baffle_cut)
    : cut(baffle_cut) {
    const double shell = bundle.shell_diameter;
    const double between_tips = shell * (1 - 2 * cut);
    const Segment of_shell{1 - 2 * cut};
    const double tubed_width = bundle.has_empty_windows() ? between_tips : bundle.centre_circle();
    const Segment of_bundle{std::min(1.0, between_tips / tubed_width)};
    const double window_tubes = bundle.tubes.tubes * of_bundle.area_fraction;
    jc = bundle.has_empty_windows()
             ? 1.0
             : bell_delaware::cut_correction(1 - 2 * of_bundle.area_fraction);
    // Along the tubes, the gaps between low fins pass nothing: the diameter over them counts.
    flow_area =
        circle_area(shell) * of_shell.area_fraction - window_tubes * circle_area(bundle.tube.od);
    hydraulic_diameter =
        4 * flow_area / (pi * bundle.tube.od * window_tubes + shell * of_shell.angle / 2);
    crossflow_rows = between_tips / bank.row_pitch;
    window_rows = std::max(0.0, 0.4 * (tubed_width - between_tips) / bank.row_pitch);
    holes = bundle.tubes.tubes - window_tubes;
    rim_leak = shell * bundle.baffle_clearance * (2 * pi - of_shell.angle) / 4;
    baffle_mass =
        bundle.shell_material->density * bank.baffle_thicknesses.front() *
        (circle_area(shell) * (1 - of_shell.area_fraction) - holes * circle_area(bundle.tube.od));
    // Each pass of an F shell has half of every opening.
    for (double* opening : {&flow_area, &holes, &rim_leak}) *opening /= bundle.shell_passes();
    velocity = bank.mass_flow / (bank.fluid.density * flow_area);
}

BundleBypass::BundleBypass(const ShellSideBank& bank, const BaffleWindow& window, double pairs)
    : strip_pairs(pairs) {
    const double open =
        bell_delaware::open_bypass(bank.bypass_fraction, pairs / window.crossflow_rows);
    jb = bell_delaware::bypass_correction(open, false);
    rb = bell_delaware::bypass_drop_correction(open, false);
    laminar_jb = bell_delaware::bypass_correction(open, true);
    laminar_rb = bell_delaware::bypass_drop_correction(open, true);
}

BundleInService::BundleInService(const CaseConstants& in, const Bundle& of)
    : constants(in),
      bundle(of),
      profile(in.profile(of)),
      tube_velocity(in.tube_velocity_of(of)),
      tube_reynolds(in.tube_reynolds_of(of)),
      diameter_ratio(of.tube.area_diameter() / of.tube.bore()),
      wall_resistance(
          of.tube.resistance(of.wall_conductivity.value_or(of.tube_material->metal.conductivity))),
      // A shell has slow corners at any flow.
      shell_fouling(in.solved.stream(of.shell_side()).fouling_at(0.0)),
      tube_fouling(in.solved.stream(of.tube_side).fouling_at(tube_velocity) * diameter_ratio),
      shell_loss_multiplier(of.series * in.solved.stream(of.shell_side()).pressure_drop_factor),
      tube_loss_multiplier(of.series * in.solved.stream(of.tube_side).pressure_drop_factor),
      shell_nozzle_loss(shell_loss_multiplier *
                        (nozzle_loss(in.solved, of, of.shell_side()) + entrance_loss(in, of))),
      tube_nozzle_loss(tube_loss_multiplier * nozzle_loss(in.solved, of, of.tube_side)),
      longest_span(longest_unsupported_span(of)),
      mean_difference(in.largest_mean_difference(of.series)),
      baffle_impact(net_impact(*of.shell_material, in.solved.spec().economics.recycled_fraction)),
      beam(tube_beam(of, in.solved.flow(of.tube_side), in.solved.flow(of.shell_side()),
                     in.solved.spec().model)),
      purohit(price_of(in, of)) {
    for (const Zone& zone : in.solved.duty().zones)
        tube_flows.emplace_back(flow_in_tubes(in, of, zone, of.tube.bore()));
    if (in.solved.flow(Side::hot).change) entry_loss = vapour_entry_loss(in, of);
    const Walls walls{in.solved, of};
    const VesselParts at_no_length = parts_of(walls, of, 0.0);
    const VesselParts at_one_metre = parts_of(walls, of, 1.0);
    const double recycled = in.solved.spec().economics.recycled_fraction;
    fixed_metal = add_up(at_no_length.all(), recycled);
    const MetalTotals one_metre = add_up(at_one_metre.all(), recycled);
    fixed_pulled_mass = at_no_length.pulled;
    pulled_mass_per_length = at_one_metre.pulled - at_no_length.pulled;
    metal_per_length = {one_metre.mass - fixed_metal.mass, one_metre.impact - fixed_metal.impact};
}

double BundleInService::flow_in_one_tube() const {
    return shell_and_tube::flow_in_one_tube(constants, bundle);
}

double BundleInService::end_heads() const {
    return constants.solved.spec().model.itemises_end_losses
               ? return_heads(bundle.passes, bundle.type == BundleType::u_tube, tube_reynolds)
               : bundle.passes * (bundle.passes == 1 ? 1.5 : 2.5);
}

ScalingFlow BundleInService::scaling_flow() const {
    const Flow& flow = constants.solved.flow(bundle.tube_side);
    return {tube_velocity, bundle.tube.bore(), flow.fluid.density, flow.fluid.viscosity,
            flow.outlet};
}

double BundleInService::surface_temperature(double f_factor, double tube_resistance,
                                            double resistance) const {
    return constants.solved.flow(bundle.tube_side).mean() +
           f_factor * constants.solved.duty().counterflow_difference * tube_resistance / resistance;
}

UnbaffledExchanger::UnbaffledExchanger(const BundleInService& of, double length)
    : in_service(of),
      tube_length(length),
      area(of.bundle.shells() * of.bundle.area(length)),
      metal{of.fixed_metal.mass + length * of.metal_per_length.mass,
            of.fixed_metal.impact + length * of.metal_per_length.impact},
      pulled_mass(of.fixed_pulled_mass + length * of.pulled_mass_per_length) {
    const double bore = in_service.bundle.tube.bore();
    const double film_factor =
        in_service.constants.solved.stream(in_service.bundle.tube_side).film_factor;
    for (const TubeFlow& flow : in_service.tube_flows)
        tubes.emplace_back(TubeZone{in_service.diameter_ratio / (film_factor * flow.film(length)),
                                    friction_loss(flow, bore)});
    tube_minor_loss = minor_loss(bore);
    const SolvedCase& solved = in_service.constants.solved;
    const int shells = in_service.bundle.shells();
    if (in_service.bundle.is_kettle()) {
        kettle.emplace(solved, in_service.bundle, length);
        const MetalTotals extra =
            add_up(std::array{kettle->extra_metal(solved, in_service.bundle, length)},
                   solved.spec().economics.recycled_fraction);
        metal = {metal.mass + extra.mass, metal.impact + extra.impact};
    }
    if (const auto& law = solved.spec().economics.purchase_cost) {
        price = shells * law->price(area / shells);
    } else {
        price = in_service.purohit.shell(area, length);
        if (kettle)
            price += in_service.purohit.kettle(area,
                                               kettle->diameter / in_service.bundle.shell_diameter);
        joint_price = in_service.purohit.expansion_joint(area);
    }
    price *= in_service.constants.price_scale;
    joint_price *= in_service.constants.price_scale;
}

void UnbaffledExchanger::add_scale(double thickness, double conductivity) {
    scale_thickness = thickness;
    scale_resistance = thickness / conductivity * in_service.diameter_ratio;
    // A tube that would close keeps a tenth of its bore, so that the drop stays finite.
    const double bore = std::max(in_service.bundle.tube.bore() - 2 * thickness,
                                 0.1 * in_service.bundle.tube.bore());
    for (std::size_t zone = 0; zone < tubes.size(); ++zone)
        tubes[zone].friction_loss =
            friction_loss(flow_in_tubes(in_service.constants, in_service.bundle,
                                        in_service.constants.solved.duty().zones[zone], bore),
                          bore);
    tube_minor_loss = minor_loss(bore);
}

double UnbaffledExchanger::friction_loss(const TubeFlow& flow, double bore) const {
    const Bundle& bundle = in_service.bundle;
    return in_service.tube_loss_multiplier * bundle.passes * flow.velocity_head() *
           flow.friction() * bundle.flow_length(tube_length) / bore;
}

double UnbaffledExchanger::minor_loss(double bore) const {
    const Bundle& bundle = in_service.bundle;
    const Flow& flow = in_service.constants.solved.flow(bundle.tube_side);
    // A vapour's entries and turns are among its zones' drops.
    if (flow.change) return in_service.tube_nozzle_loss;
    const double head = momentum_flux(in_service.flow_in_one_tube(), flow.fluid.density, bore) / 2;
    return in_service.tube_loss_multiplier * in_service.end_heads() * head +
           in_service.tube_nozzle_loss;
}

}  // namespace hxopt::shell_and_tube
