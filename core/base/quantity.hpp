#pragma once

#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace hxopt {

/// A Dimension says what a number measures. Values are SI, except temperatures (degC), angles
/// (degrees), money (USD), energy prices (USD/kWh) and impact (Pt).
enum class Dimension {
    none,
    count,
    fraction,
    angle,
    length,
    small_length,  ///< People read a small length in mm or inches.
    area,
    mass,
    time,
    temperature,
    temperature_difference,
    mass_flow,
    volume_flow,
    velocity,
    pressure,  ///< A pressure is held as absolute, but may be typed as gauge.
    pressure_difference,
    momentum_flux,  ///< The momentum flux is rho v^2.
    power,
    shaft_power,  ///< People read a shaft power in kW or hp.
    density,
    concentration,
    specific_heat,
    viscosity,
    conductivity,
    heat_transfer_coefficient,
    thermal_resistance,
    frequency,
    money,
    money_per_year,
    energy_price,
    kinematic_viscosity,
    molar_flow,
    molar_mass,
    specific_energy,
    capacity_rate,
    impact,
    heat_flux,
};

constexpr int dimension_count = static_cast<int>(Dimension::heat_flux) + 1;

/// A Value is a number, or a word such as "u_tube".
using Value = std::variant<double, std::string>;

/// An Entry is one line of a report. Programs read its `key`, and people its `label`.
struct Entry {
    std::string key;
    std::string label;
    Value value;
    Dimension dimension = Dimension::none;
    bool is_flag = false;  ///< People read a flag as "yes" or "no", and programs as true or false.
};

inline std::string yes_or_no(bool answer) {
    return answer ? "yes" : "no";
}

struct Section {
    std::string key;
    std::string title;
    std::vector<Entry> entries;
};

}  // namespace hxopt
