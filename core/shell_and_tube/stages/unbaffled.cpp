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

double flow_in_one_tube(const CaseConstants& constants, const Bundle& bundle) {
    return constants.solved.flow(bundle.tube_side).mass_flow * bundle.passes /
           (bundle.parallel * bundle.tubes.tubes);
}

TubeFlow flow_in_tubes(const CaseConstants& constants, const Bundle& bundle, const Zone& zone,
                       double bore) {
    const LocalFluid& local = zone.sides[bundle.tube_side];
    return {local.fluid, flow_in_one_tube(constants, bundle), bore, local.viscosity_spread};
}

/// Returns a loss of one velocity head in the free area under each shell nozzle. That area is
/// HEDH's escape area (from memory and not checked).
double entrance_loss(const CaseConstants& constants, const Bundle& bundle) {
    if (!constants.solved.spec().model.itemises_end_losses ||
        !bundle.shell_type->nozzles_face_bundle)
        return 0.0;
    const EntranceFluxes fluxes = entrance_fluxes(constants.solved, bundle);
    return (fluxes.inlet + fluxes.outlet) / 2 /
           (condenses_in_shell(constants.solved.duty(), bundle) ? bundle.series : 1);
}

double vapour_entry_loss(const CaseConstants& constants, const Bundle& bundle) {
    const SolvedCase& solved = constants.solved;
    const double entrance =
        bundle.tube_side == Side::cold && solved.spec().model.itemises_end_losses
            ? entrance_fluxes(constants.solved, bundle).inlet / 2
            : 0.0;
    return solved.stream(Side::hot).pressure_drop_factor *
           (entrance +
            nozzle_flows(solved, bundle, Side::hot).inlet_loss(inlet_bore(bundle, Side::hot)));
}

}  // namespace

BundleInService::BundleInService(const CaseConstants& in, const Bundle& of)
    : constants(in),
      bundle(of),
      profile(in.profile(of)),
      tube_velocity(in.tube_velocity_of(of)),
      tube_reynolds(in.tube_reynolds_of(of)),
      diameter_ratio(of.tube.area_diameter() / of.tube.bore()),
      wall_resistance(
          of.tube.resistance(of.wall_conductivity.value_or(of.tube_material->metal.conductivity))),
      // A shell has slow corners at any flow, so it fouls as it would at zero velocity.
      shell_fouling(in.solved.stream(of.shell_side()).fouling_at(0.0)),
      tube_fouling(in.solved.stream(of.tube_side).fouling_at(tube_velocity) * diameter_ratio),
      shell_loss_multiplier(of.series * in.solved.stream(of.shell_side()).pressure_drop_factor),
      tube_loss_multiplier(of.series * in.solved.stream(of.tube_side).pressure_drop_factor),
      shell_nozzle_loss(shell_loss_multiplier *
                        (nozzle_loss(in.solved, of, of.shell_side()) + entrance_loss(in, of))),
      tube_nozzle_loss(tube_loss_multiplier * nozzle_loss(in.solved, of, of.tube_side)),
      longest_span(longest_unsupported_span(of)),
      mean_difference(in.largest_mean_difference(of.series)),
      without_joint(differences_without_joint(in.solved, of)),
      baffle_impact(net_impact(*of.shell_material, in.solved.spec().economics.recycled_fraction)),
      beam(tube_beam(in.solved, of)),
      purohit(price_of(in.solved, of)) {
    for (const Zone& zone : in.solved.duty().zones)
        tube_flows.emplace_back(flow_in_tubes(in, of, zone, of.tube.bore()));
    if (in.solved.flow(Side::hot).change) entry_loss = vapour_entry_loss(in, of);
    const Walls walls{in.solved, of};
    const VesselParts at_no_length = parts_of(walls, of, 0.0);
    const VesselParts at_one_metre = parts_of(walls, of, 1.0);
    nozzle_price = price_of_nozzles(
        in.solved, std::array{at_no_length.shell_nozzles, at_no_length.tube_nozzles});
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
    if (in_service.bundle.shell_type->holds_pool()) {
        kettle.emplace(solved, in_service.bundle, length);
        const MetalTotals extra =
            add_up(std::array{kettle->extra_metal(solved, in_service.bundle, length)},
                   solved.spec().economics.recycled_fraction);
        metal = {metal.mass + extra.mass, metal.impact + extra.impact};
    }
    if (const auto& law = solved.spec().economics.purchase_cost) {
        price = shells * law->price(area / shells);
    } else {
        price = in_service.purohit.shell(area, length) + in_service.nozzle_price;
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
    // A tube that would close keeps a tenth of its bore, so that the pressure drop stays finite.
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
    // A vapour's entries and turns are counted in its zones' pressure drops.
    if (flow.change) return in_service.tube_nozzle_loss;
    const double head = momentum_flux(in_service.flow_in_one_tube(), flow.fluid.density, bore) / 2;
    return in_service.tube_loss_multiplier * in_service.end_heads() * head +
           in_service.tube_nozzle_loss;
}

}  // namespace hxopt::shell_and_tube
