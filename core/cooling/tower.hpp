#pragma once

#include "core/base/constants.hpp"

namespace hxopt::cooling {

/// A counterflow tower with splash decks, and its site.
struct Tower {
    double wet_bulb = 20.0;
    double air_pressure = atmosphere;
    double water_to_air = 0.876;       ///< by mass
    double least_approach = 3.0;       ///< K, of the cold water to the wet bulb
    double cycles = 3.0;               ///< of concentration
    double air_flux = 2.3;             ///< kg/(m2 s) of plan area
    double air_pressure_drop = 220.0;  ///< assumed: the fill's own is not modelled
    double fan_efficiency = 0.5;
    double deck_factor = 0.060;  ///< Kelly and Swenson's (1956) fill A
    double deck_exponent = 0.62;
    double deck_spacing = 0.229;
    double fixed_price = 11000.0;
    double price_per_area = 260.0;
};

/// What the tower must do.
struct TowerLoad {
    double water_flow = 0.0;
    double hot = 0.0;
    double cold = 0.0;
    double loop_pressure_drop = 0.0;
    double pump_efficiency = 0.75;
};

/// Water flows are in kg/s.
struct TowerSize {
    double merkel = 0.0;
    int decks = 0;
    double fill_height = 0.0;
    double plan_area = 0.0;
    double air_flow = 0.0;
    double evaporation = 0.0;
    double drift = 0.0;
    double blowdown = 0.0;
    double make_up = 0.0;
    double fan_power = 0.0;
    double pump_power = 0.0;  ///< round the loop and up the fill
    double price = 0.0;
};

/// Merkel's integral. Throws InputError where the air would saturate on its way up.
/// Check: 50.4 to 28.48 degC at the defaults gives 1.52.
double merkel_number(const Tower& tower, double hot, double cold);

/// Throws InputError if the tower cannot reach the cold temperature.
TowerSize size_tower(const Tower& tower, const TowerLoad& load);

}  // namespace hxopt::cooling
