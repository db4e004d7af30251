#include "core/cooling/upgrades.hpp"

#include <algorithm>
#include <cmath>

namespace hxopt::cooling {
namespace {

UpgradeOption catalogue_option(const char* name, const CatalogueUnit& unit, double heat,
                               double full_load_power) {
    const double load = heat / unit.capacity;
    const double units = std::ceil(load - 1e-9);
    return {name, static_cast<int>(units), units * (unit.price + unit.installation),
            unit.other_costs, load * full_load_power};
}

}  // namespace

std::vector<UpgradeOption> upgrade_options(const Upgrade& upgrade, const Tower& tower,
                                           const TowerLoad& present, double present_heat,
                                           const Economics& economics) {
    TowerLoad larger = present;
    larger.water_flow *= 1 + upgrade.added_heat / present_heat;
    const TowerSize before = size_tower(tower, present);
    const TowerSize after = size_tower(tower, larger);
    const double added_water_volume = (larger.water_flow - present.water_flow) / 1000;
    const double added_pumping =
        added_water_volume * present.loop_pressure_drop / present.pump_efficiency;

    UpgradeOption air = catalogue_option("air_coolers", upgrade.air_cooler, upgrade.added_heat,
                                         upgrade.air_cooler_fan_power);
    air.power += added_pumping;
    const double coldest = upgrade.air_temperature + upgrade.air_cooler_approach;
    if (coldest > present.cold)
        air.objection =
            Message::of("air at ", degrees(upgrade.air_temperature), " cools water only to ",
                        degrees(coldest), ", and the loop needs ", degrees(present.cold));

    // The catalogue's chiller passes 0.0867 m3/s with a loss of 56.8 kPa. Its compressor's power is
    // linear in the air temperature, and is held level below 10 degC.
    const double size = upgrade.chiller.capacity / Upgrade{}.chiller.capacity;
    const double evaporator_loss = 0.0867 * 56.8e3 * size;
    const double compressor =
        (391.1e3 + 5346 * (std::max(upgrade.air_temperature, 10.0) - 29.44)) * size;
    UpgradeOption chillers =
        catalogue_option("chillers", upgrade.chiller, upgrade.added_heat, compressor);
    chillers.power += added_pumping + chillers.units * evaporator_loss / present.pump_efficiency;

    std::vector<UpgradeOption> options{
        {"larger_tower", 1, upgrade.tower_price.value_or(after.price), upgrade.tower_other_costs,
         after.fan_power + after.pump_power - before.fan_power - before.pump_power,
         after.make_up - before.make_up},
        air,
        chillers};
    for (UpgradeOption& option : options) {
        option.electricity_cost =
            option.power * economics.energy_per_watt() * economics.electricity_price;
        option.water_cost =
            option.water / 1000 * hour * economics.hours_per_year * upgrade.water_price;
        option.annual_cost = economics.capital_charge() * option.investment() +
                             option.electricity_cost + option.water_cost;
    }
    return options;
}

}  // namespace hxopt::cooling
