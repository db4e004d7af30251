#include "core/duty/solved_case.hpp"

#include <algorithm>
#include <cmath>

#include "core/duty/connections.hpp"
#include "core/materials/service_limits.hpp"

namespace hxopt {

SolvedCase::SolvedCase(const Case& spec, const Duty& duty)
    : m_spec(spec),
      m_duty(duty),
      m_preferences(preferences_of(spec)),
      m_power_per_pascal{duty.flows.hot.pumped_volume() / spec.economics.pump_efficiency,
                         duty.flows.cold.pumped_volume() / spec.economics.pump_efficiency},
      m_capital_charge(spec.economics.capital_charge()),
      m_yearly_cost_per_watt(spec.economics.energy_per_watt() * spec.economics.electricity_price),
      m_lifetime_impact_per_watt(spec.economics.energy_per_watt() * spec.economics.years *
                                 spec.economics.electricity_impact) {
    for (const Side side : both_sides) {
        m_conditions[side] = {stream(side), flow(side), spec.practice};
        m_allowed_pressure_drop[side] = std::min(stream(side).max_pressure_drop, pressure(side));
    }
    if (!stream(Side::hot).safety.min_design_temperature)
        m_conditions.hot.chill_to(m_conditions.cold);
}

double SolvedCase::pressure(Side side) const {
    constexpr double molar_mass_of_air = 0.029;
    const Flow& own = flow(side);
    const double as_air =
        own.fluid.density * gas_constant * (own.mean() + zero_celsius) / molar_mass_of_air;
    return stream(side).pressure.value_or(
        std::min(stream(side).design_pressure, own.phase == Phase::gas ? as_air : unlimited));
}

Velocities SolvedCase::velocities(Side side, const VelocityLimit& stated, Range for_liquid,
                                  double when_fouling) const {
    Range usual = flow(side).phase == Phase::gas
                      ? at_most(for_liquid.max * std::sqrt(1000 / flow(side).fluid.density))
                      : for_liquid;
    if (side == Side::hot && flow(side).change)
        usual.max =
            std::min(usual.max, max_vapour_velocity(pressure(side), flow(side).fluid.density));
    Velocities found;
    if (rule(Rule::least_velocities).applies) {
        if (!stated.min) found.usual_min = std::max(usual.min, 0.0);
        usual.min = -unlimited;
    }
    if (!stated.min && when_fouling > 0.0 && flow(side).phase == Phase::liquid &&
        !flow(side).change && stream(side).fouling >= m_spec.practice.fast_flow_from) {
        found.usual_min = when_fouling;
        found.slow_rule = Rule::fouling_velocity;
    }
    if (is_in(side, {Service::oxygen})) {
        found.safe_max = max_oxygen_velocity(pressure(side));
        found.safe_limit =
            side == Side::hot ? Limit::hot_oxygen_velocity : Limit::cold_oxygen_velocity;
    }
    found.allowed = {
        stated.min.value_or(stated.max.value_or(unlimited) > usual.min ? usual.min : -unlimited),
        stated.max.value_or(stated.min.value_or(0.0) < usual.max ? usual.max : unlimited)};
    return found;
}

}  // namespace hxopt
