#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/message.hpp"
#include "core/case/economics.hpp"
#include "core/cooling/tower.hpp"

// Ways to reject an added heat load. The catalogue units and their prices, in USD of 2022, are
// those of Martinez Castaneda (2022).
namespace hxopt::cooling {

struct CatalogueUnit {
    double capacity = 0.0;
    double price = 0.0;
    double installation = 0.0;
    double other_costs = 0.0;  ///< relocation, bypasses and pumps, for the whole option
};

struct Upgrade {
    double added_heat = 0.0;
    double air_temperature = 35.0;
    double water_price = 1.161;  ///< USD/m3

    std::optional<double> tower_price;  ///< a quote, in place of the tower's price law
    double tower_other_costs = 0.0;

    CatalogueUnit air_cooler{996.5e3, 362e3, 30e3};
    double air_cooler_approach = 10.0;
    double air_cooler_fan_power = 35e3;  ///< unconfirmed: 118.1 m3/s at 150 Pa and 50 %

    CatalogueUnit chiller{1289e3, 288.13e3, 25e3};
};

/// Electricity and water are those added to the present loop's.
struct UpgradeOption {
    std::string name;
    int units = 1;
    double equipment = 0.0;
    double other_costs = 0.0;
    double power = 0.0;
    double water = 0.0;             ///< kg/s
    Message objection = {};         ///< why it cannot reach the water temperature; empty if it can
    double electricity_cost = 0.0;  ///< USD a year, like the next two
    double water_cost = 0.0;
    double annual_cost = 0.0;

    [[nodiscard]] double investment() const { return equipment + other_costs; }
};

/// A larger tower, air coolers and chillers. The added load is taken to come with its own water,
/// at the loop's temperatures; fans and compressors draw in proportion to the load.
std::vector<UpgradeOption> upgrade_options(const Upgrade& upgrade, const Tower& tower,
                                           const TowerLoad& present, double present_heat,
                                           const Economics& economics);

}  // namespace hxopt::cooling
