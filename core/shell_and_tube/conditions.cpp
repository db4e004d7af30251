#include "core/shell_and_tube/conditions.hpp"

#include <algorithm>
#include <cmath>

#include "core/nozzles.hpp"
#include "core/thermal.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// A gas has no least velocity, and may reach the momentum flux of water at the liquid's highest.
/// A default gives way to a bound that the case states.
Range velocity_range(const VelocityLimit& stated, Range liquid, const Flow& flow) {
    const Range usual = flow.phase == Phase::gas
                            ? at_most(liquid.max * std::sqrt(1000 / flow.fluid.density))
                            : liquid;
    return {stated.min.value_or(stated.max > usual.min || !stated.max ? usual.min : -unlimited),
            stated.max.value_or(stated.min < usual.max ? usual.max : unlimited)};
}

}  // namespace

Conditions::Conditions(const Service& of)
    : service(of), uses_kern(of.spec().model.shell_side == ShellSideMethod::kern) {
    const Limits& limits = service.spec().limits;
    for (const Side side : both_sides) {
        const Flow& flow = service.flow(side);
        design_pressure[side] = service.stream(side).design_pressure;
        tube_velocity[side] = velocity_range(limits.tube_velocity, {1.0, 3.0}, flow);
        shell_velocity[side] = velocity_range(limits.shell_velocity, {0.3, 1.5}, flow);
        film_per_colburn_flux[side] =
            flow.fluid.specific_heat * std::pow(flow.fluid.prandtl(), -2.0 / 3);
    }
    int series = 0;
    for (double& f : multipass_f)
        f = multipass_f_factor(service.duty().effectiveness, service.duty().capacity_ratio,
                               ++series)
                .value_or(0.0);
}

double Conditions::tube_velocity_of(const Bundle& bundle) const {
    return service.flow(bundle.tube_side).volume_flow() * bundle.passes /
           (bundle.parallel * bundle.tubes.tubes * circle_area(bundle.tube_bore()));
}

bool Conditions::needs_impingement_plate(const Bundle& bundle) const {
    const Flow& flow = service.flow(bundle.shell_side());
    return momentum_flux(flow.mass_flow / bundle.parallel, flow.fluid.density,
                         bundle.shell_nozzle) > service.spec().model.nozzle_momentum_flux;
}

// The tables make room for a nozzle of a third of the shell. A wider one, up to half, is taken
// only to stay within TEMA's entrance flux.
double Conditions::size_shell_nozzle(const Bundle& bundle, std::span<const double> bores) const {
    const Flow& flow = service.flow(bundle.shell_side());
    const auto size = [&](double most_flux, double share_of_shell) {
        return size_nozzle(bores, flow.mass_flow / bundle.parallel, flow.fluid.density, most_flux,
                           share_of_shell * bundle.shell_diameter);
    };
    return std::max(size(service.spec().model.nozzle_momentum_flux, 0.35),
                    size(most_entrance_flux, 0.51));
}

double Conditions::size_tube_nozzle(const Bundle& bundle, std::span<const double> bores) const {
    const Flow& flow = service.flow(bundle.tube_side);
    return size_nozzle(bores, flow.mass_flow / bundle.parallel, flow.fluid.density,
                       service.spec().model.nozzle_momentum_flux, 0.61 * bundle.shell_diameter);
}

}  // namespace hxopt::shell_and_tube
