#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/message.hpp"
#include "core/case/economics.hpp"
#include "core/cooling/tower.hpp"

// An upgrade is a way to reject an added heat load. The catalogue units and their prices, in USD of
// 2022, are those of Martinez Castaneda (2022).
namespace hxopt::cooling {

struct CatalogueUnit {
    double capacity = 0.0;
    double price = 0.0;
    double installation = 0.0;
    /// Other costs are those of relocation, bypasses and pumps, for the whole option.
    double other_costs = 0.0;
};

struct Upgrade {
    double added_heat = 0.0;
    double air_temperature = 35.0;
    double water_price = 1.161;  ///< The water's price is in USD/m3.

    std::optional<double> tower_price;  ///< A quoted price replaces the tower's price law.
    double tower_other_costs = 0.0;

    CatalogueUnit air_cooler{996.5e3, 362e3, 30e3};
    double air_cooler_approach = 10.0;
    /// The fans' power is not confirmed. It assumes 118.1 m3/s at 150 Pa and 50 % efficiency.
    double air_cooler_fan_power = 35e3;

    CatalogueUnit chiller{1289e3, 288.13e3, 25e3};
};

/// An option's electricity and water are those that it adds to the present loop's.
struct UpgradeOption {
    std::string name;
    int units = 1;
    double equipment = 0.0;
    double other_costs = 0.0;
    double power = 0.0;
    double water = 0.0;  ///< The water is in kg/s.
    /// The objection says why the option cannot reach the water temperature, and is empty if it
    /// can.
    Message objection = {};
    double electricity_cost = 0.0;  ///< The electricity, water and annual costs are in USD a year.
    double water_cost = 0.0;
    double annual_cost = 0.0;

    [[nodiscard]] double investment() const { return equipment + other_costs; }
};

/// Returns three options: a larger tower, air coolers and chillers. The added load is taken to come
/// with its own water, at the loop's temperatures. Fans and compressors draw power in proportion to
/// the load.
std::vector<UpgradeOption> upgrade_options(const Upgrade& upgrade, const Tower& tower,
                                           const TowerLoad& present, double present_heat,
                                           const Economics& economics);

}  // namespace hxopt::cooling
