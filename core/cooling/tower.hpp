#pragma once

#include "core/base/constants.hpp"

namespace hxopt::cooling {

/// A Tower describes a counterflow cooling tower with splash decks, and its site.
struct Tower {
    double wet_bulb = 20.0;
    double air_pressure = atmosphere;
    double water_to_air = 0.876;  ///< The ratio of water to air is by mass.
    double least_approach = 3.0;  ///< The cold water stays at least this many K above the wet bulb.
    double cycles = 3.0;          ///< The water goes through this many cycles of concentration.
    double air_flux = 2.3;        ///< The air flux is in kg/s for each m2 of plan area.
    /// The air's pressure drop is assumed, since the fill's own is not modelled.
    double air_pressure_drop = 220.0;
    double fan_efficiency = 0.5;
    /// The three deck constants are those of Kelly and Swenson's (1956) fill A.
    double deck_factor = 0.060;
    double deck_exponent = 0.62;
    double deck_spacing = 0.229;
    double fixed_price = 11000.0;
    double price_per_area = 260.0;
};

/// A TowerLoad states what the tower must do.
struct TowerLoad {
    double water_flow = 0.0;
    double hot = 0.0;
    double cold = 0.0;
    double loop_pressure_drop = 0.0;
    double pump_efficiency = 0.75;
};

/// A TowerSize gives its flows of water and air in kg/s.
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
    /// The pump drives the water round the loop and lifts it up the fill.
    double pump_power = 0.0;
    double price = 0.0;
};

/// Returns Merkel's integral for counterflow, with a constant flow of water. Throws InputError
/// where the air would saturate on its way up.
/// Check: 50.4 to 28.48 degC at the defaults gives 1.52, within 2 %.
double merkel_number(const Tower& tower, double hot, double cold);

/// Sizes the fill by Kelly and Swenson (1956): Me = 0.07 + deck_factor x decks x
/// water_to_air^-deck_exponent. The evaporation, drift and price follow Martinez Castaneda (2022),
/// who takes water_to_air from 0.75 to 1.5; the fill's own range is not known. Throws InputError if
/// the tower cannot reach the cold temperature.
/// Check: 50.4 to 28.48 degC at the defaults needs 5 m of fill, within 6 %.
TowerSize size_tower(const Tower& tower, const TowerLoad& load);

}  // namespace hxopt::cooling
