#include "core/shell_and_tube/geometry/shell_nozzles.hpp"

#include <algorithm>

#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// The maximum bores are fractions of the shell diameter.
constexpr double widest_shell_nozzle = 0.51;
constexpr double widest_tube_nozzle = 0.61;

double size_two_phase_inlet(const SolvedCase& solved, const Bundle& bundle, Side side,
                            std::span<const double> bores) {
    const NozzleFlow inlet = nozzle_flows(solved, bundle, side).inlet;
    return size_nozzle(bores, inlet.mass_flow, inlet.density, inlet.usual_flux,
                       widest_nozzle(bundle, side));
}

}  // namespace

NozzleFlows nozzle_flows(const SolvedCase& solved, const Bundle& bundle, Side side) {
    NozzleFlows flows{solved.flow(side), side, bundle.parallel, solved.spec().model};
    flows.inlet.mass_flow /= bundle.paths(side);
    return flows;
}

double outlet_bore(const SolvedCase& solved, const Bundle& bundle, Side side) {
    const bool in_tubes = side == bundle.tube_side;
    if (const double stated = in_tubes ? bundle.tube_outlet : bundle.shell_outlet; stated > 0.0)
        return stated;
    if (!solved.flow(side).change) {
        const double inlet = inlet_bore(bundle, side);
        if (bundle.paths(side) == 1) return inlet;
        // One outlet serves several inlets. Pipe sizes rise in steps of a third to a half, so the
        // nearest size may be a fifth faster than the inlets, which is 1.45 times their rho v^2.
        const NozzleFlow outflow = shell_outflow(solved, bundle);
        return std::max(inlet,
                        size_nozzle(standard_pipe_bores(), outflow.mass_flow, outflow.density,
                                    1.45 * shell_nozzle_flux(solved, bundle),
                                    widest_tube_nozzle * bundle.shell_diameter));
    }
    const double share = in_tubes                                 ? widest_tube_nozzle
                         : bundle.shell_type->nozzles_face_bundle ? widest_shell_nozzle
                                                                  : 1.0;
    return nozzle_flows(solved, bundle, side).outlet.usual_bore(share * bundle.shell_diameter);
}

NozzleFlow shell_outflow(const SolvedCase& solved, const Bundle& bundle) {
    const Flow& flow = solved.flow(bundle.shell_side());
    return flow.change ? nozzle_flows(solved, bundle, bundle.shell_side()).outlet
                       : NozzleFlow{flow.mass_flow / bundle.parallel, flow.fluid.density};
}

double shell_nozzle_flux(const SolvedCase& solved, const Bundle& bundle) {
    const Side side = bundle.shell_side();
    return momentum_flux(inlet_flow(solved, bundle, side), solved.flow(side).fluid.density,
                         bundle.shell_nozzle);
}

bool needs_impingement_plate(const SolvedCase& solved, const Bundle& bundle) {
    return condenses_in_shell(solved.duty(), bundle) ||
           shell_nozzle_flux(solved, bundle) > solved.spec().model.nozzle_momentum_flux;
}

bool has_impingement_plate(const SolvedCase& solved, const Bundle& bundle) {
    return bundle.shell_type->nozzles_face_bundle &&
           bundle.impingement_plate.value_or(needs_impingement_plate(solved, bundle));
}

// A nozzle wider than the tables allow for is taken only to stay within TEMA's entrance flux.
double size_shell_nozzle(const SolvedCase& solved, const Bundle& bundle,
                         std::span<const double> bores) {
    const Flow& flow = solved.flow(bundle.shell_side());
    if (flow.change) return size_two_phase_inlet(solved, bundle, bundle.shell_side(), bores);
    const auto size = [&](double max_flux, double share_of_shell) {
        return size_nozzle(bores, inlet_flow(solved, bundle, bundle.shell_side()),
                           flow.fluid.density, max_flux, share_of_shell * bundle.shell_diameter);
    };

    return std::max(size(solved.spec().model.nozzle_momentum_flux, tabled_nozzle_share),
                    size(max_entrance_flux, widest_shell_nozzle));
}

double size_tube_nozzle(const SolvedCase& solved, const Bundle& bundle,
                        std::span<const double> bores) {
    const Flow& flow = solved.flow(bundle.tube_side);
    if (flow.change) return size_two_phase_inlet(solved, bundle, bundle.tube_side, bores);
    return size_nozzle(bores, flow.mass_flow / bundle.parallel, flow.fluid.density,
                       solved.spec().model.nozzle_momentum_flux,
                       widest_tube_nozzle * bundle.shell_diameter);
}

double nozzle_loss(const SolvedCase& solved, const Bundle& bundle, Side side) {
    const Flow& flow = solved.flow(side);
    const double inlet = inlet_bore(bundle, side);
    const double outlet = outlet_bore(solved, bundle, side);
    if (flow.change) {
        // The nozzles between shells in series are counted in the zones' pressure drops.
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

double widest_nozzle(const Bundle& bundle, Side side) {
    return (side == bundle.tube_side ? widest_tube_nozzle : widest_shell_nozzle) *
           bundle.shell_diameter;
}

}  // namespace hxopt::shell_and_tube
