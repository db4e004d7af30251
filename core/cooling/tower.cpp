#include "core/cooling/tower.hpp"

#include <algorithm>
#include <cmath>

#include <boost/math/quadrature/gauss.hpp>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/fluids/water.hpp"

namespace hxopt::cooling {
namespace {

constexpr double water_specific_heat = 4186.0;

/// Returns the enthalpy in J per kg of dry air, for a mixture of ideal gases.
double saturated_air_enthalpy(double temperature, double pressure) {
    const double vapour = water_vapour_pressure(temperature);
    return 1006 * temperature +
           0.622 * vapour / (pressure - vapour) * (2.501e6 + 1860 * temperature);
}

}  // namespace

double merkel_number(const Tower& tower, double hot, double cold) {
    if (water_vapour_pressure(hot) >= tower.air_pressure)
        throw InputError{"tower.air_pressure", text(tower.air_pressure, " Pa"),
                         text("the water returns at ", hot, " degC, and would boil")};
    const double entering = saturated_air_enthalpy(tower.wet_bulb, tower.air_pressure);
    const auto transfer_units = [&](double water) {
        const double driving = saturated_air_enthalpy(water, tower.air_pressure) - entering -
                               tower.water_to_air * water_specific_heat * (water - cold);
        if (!(driving > 100.0))
            throw InputError{
                "tower.water_to_air", text(tower.water_to_air),
                text("the air saturates where the water is at ", water, " degC; use more air")};
        return water_specific_heat / driving;
    };
    return boost::math::quadrature::gauss<double, 30>::integrate(transfer_units, cold, hot);
}

TowerSize size_tower(const Tower& tower, const TowerLoad& load) {
    if (load.cold < tower.wet_bulb + tower.least_approach)
        throw InputError{
            "tower.wet_bulb", text(tower.wet_bulb, " degC"),
            text("a tower cannot reach the supply of ", load.cold, " degC: it must stay ",
                 tower.least_approach, " K above the wet bulb")};
    TowerSize size;
    size.merkel = merkel_number(tower, load.hot, load.cold);
    const double per_deck = tower.deck_factor * std::pow(tower.water_to_air, -tower.deck_exponent);
    constexpr double end_effects = 0.07;
    size.decks = static_cast<int>(std::ceil(std::max(0.0, size.merkel - end_effects) / per_deck));
    size.fill_height = size.decks * tower.deck_spacing;
    size.air_flow = load.water_flow / tower.water_to_air;
    size.plan_area = size.air_flow / tower.air_flux;
    size.evaporation = 0.00144 * load.water_flow * (load.hot - load.cold);
    size.drift = 0.0002 * load.water_flow;
    size.blowdown = std::max(0.0, size.evaporation / (tower.cycles - 1) - size.drift);
    size.make_up = size.evaporation + size.drift + size.blowdown;
    // An induced-draught fan moves the warm air, taken at the mean water temperature.
    const double air_density =
        tower.air_pressure / (287.0 * ((load.hot + load.cold) / 2 + zero_celsius));
    size.fan_power = size.air_flow / air_density * tower.air_pressure_drop / tower.fan_efficiency;
    const double density = water(atmosphere).at(load.cold).density;
    size.pump_power = load.water_flow *
                      (load.loop_pressure_drop / density + gravity * size.fill_height) /
                      load.pump_efficiency;
    size.price = tower.fixed_price + tower.price_per_area * size.plan_area;
    return size;
}

}  // namespace hxopt::cooling
