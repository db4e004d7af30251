#include "core/shell_and_tube/correlations/bundle_condensation.hpp"

#include <cmath>

#include "core/base/real.hpp"
#include "core/duty/steps.hpp"
#include "core/laws/condensing.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// An ideal bank's Nu and friction factor go with Re to these powers. They are close to the
/// exponents of Taborek's (1983) fits for Re from 1e4 to 1e5.
/// Check: twice the viscosity gives a film_ratio of 0.831 and a drop_ratio of 1.094.
constexpr double flow_exponent = 0.6;
constexpr double friction_exponent = -0.13;

double film_ratio(const Properties& own, const Properties& rated) {
    return own.conductivity / rated.conductivity * std::cbrt(own.prandtl() / rated.prandtl()) *
           power(rated.viscosity / own.viscosity, flow_exponent);
}

double drop_ratio(const Properties& own, const Properties& rated) {
    return rated.density / own.density * power(rated.viscosity / own.viscosity, friction_exponent);
}

/// Returns the mean of the zones' states, weighted by the area that each zone needs.
PhaseState mean_state(const Duty& duty) {
    PhaseState mean;
    double weight = 0.0;
    for (std::size_t i = 0; i < duty.zones.size(); ++i) {
        const double share = duty.counterflow.zones[i].hot.share;
        weight += share;
        mean = between(mean, duty.phase_zones[i].state, weight > 0.0 ? share / weight : 1.0);
    }
    return mean;
}

}  // namespace

BundleCondensation::BundleCondensation(const Duty& duty) {
    if (!duty.flows.hot.change) return;
    const PhaseState mean = mean_state(duty);
    for (const Properties& fluid : {mean.liquid, mean.vapour})
        rated.push_back({{0.0, 1.0}, {local_fluid(fluid, mean.temperature, 0.0), {}}});
    for (const PhaseZone& zone : duty.phase_zones) {
        const PhaseState& state = zone.state;
        InZone& in = zones.emplace_back(
            InZone{{film_ratio(state.liquid, mean.liquid), film_ratio(state.vapour, mean.vapour)},
                   {drop_ratio(state.liquid, mean.liquid), drop_ratio(state.vapour, mean.vapour)},
                   0.0,
                   0.0,
                   0.0,
                   condensing::crossflow_vapour_share(state.vapour_fraction)});
        if (!zone.may_condense()) continue;
        const PhaseState wet = condensing::wetted(state);
        in.shear = condensing::bundle_shear_factor(condensing::martinelli(wet)) *
                   in.film[as_liquid] * power(1 - wet.vapour_fraction, flow_exponent);
        in.gas = zone.gas_heat_share /
                 (in.film[as_vapour] * power(state.vapour_fraction, flow_exponent));
        in.gravity = condensing::bundle_film(state, 1 / zone.heat_per_condensate, 1.0);
    }
}

}  // namespace hxopt::shell_and_tube
