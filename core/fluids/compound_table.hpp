#pragma once

#include <array>
#include <span>
#include <string_view>

#include "core/fluids/fluid.hpp"

namespace hxopt {

/// Holds the constants of one compound, and the anchors: the handbook values through which its
/// estimated properties are made to pass. The units are those that handbooks use. A value that is
/// left at 0 is not known, and is not needed.
struct Compound {
    struct Saturation {
        double celsius = 0.0;
        double kilopascals = 0.0;
        double latent_kilojoules = 0.0;  ///< The latent heat is in kJ/kg.
    };
    struct Liquid {
        double celsius = 0.0;
        double density = 0.0;
        double specific_heat = 0.0;
        double conductivity = 0.0;
    };
    struct Viscosity {
        double celsius = 0.0;
        double centipoise = 0.0;
    };
    struct Gas {  // The gas is at low pressure.
        double kelvin = 0.0;
        double micropascal_seconds = 0.0;
        double milliwatts = 0.0;  ///< The conductivity is in mW/(m K).
    };
    enum class Offer { both, liquid, gas, typical_gas };

    /// The compound's own name comes first, then its synonyms and formulas, separated by commas.
    std::string_view names;
    Offer offer;
    double grams_a_mole;
    double critical_kelvin;
    double critical_bar;
    double acentric_factor;
    double debye;
    /// The range starts at this temperature, which is the melting point if a liquid is modelled.
    double coldest_celsius;
    /// The ideal-gas heat capacities are in J/(mol K), at 300, 500, 800 and 1500 K.
    std::array<double, 4> ideal_heats;
    std::array<Gas, 2> gas = {};
    Saturation boiling = {};

    Saturation second_point = {};
    std::array<Liquid, 2> liquid = {};
    std::array<Viscosity, 4> viscosities = {};  ///< The anchors are sorted by rising temperature.
    double steam_share = 0.0;  ///< The volume fraction of steam gives a gas mixture its dew point.
};

std::span<const Compound> compound_table();

/// Returns true if this phase of the compound was found to agree with an independent source.
bool is_checked(std::string_view name, Phase phase);

}  // namespace hxopt
