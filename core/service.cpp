#include "core/service.hpp"

namespace hxopt {

Service::Service(const Case& spec, const Duty& duty)
    : m_spec(spec),
      m_duty(duty),
      m_power_per_pascal{duty.flows.hot.volume_flow() / spec.economics.pump_efficiency,
                         duty.flows.cold.volume_flow() / spec.economics.pump_efficiency},
      m_capital_charge(spec.economics.capital_charge()),
      m_yearly_cost_per_watt(spec.economics.energy_per_watt() * spec.economics.electricity_price),
      m_lifetime_impact_per_watt(spec.economics.energy_per_watt() * spec.economics.years *
                                 spec.economics.electricity_impact) {}

}  // namespace hxopt
