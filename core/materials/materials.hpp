#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>

#include "core/base/range.hpp"

namespace hxopt {

/// A design may state a wall conductivity within this range, in W/(m K), in place of its metal's.
constexpr Range wall_conductivities{0.05, 2000.0};

enum class Alloy {
    carbon_steel,
    chrome_moly,
    austenitic,
    duplex,
    nickel,
    copper,
    aluminium,
    titanium
};

/// Describes a construction metal. The mechanical values serve for screening, and do not replace a
/// pressure-vessel code.
struct Material {
    std::string_view name;
    double conductivity;  ///< The conductivity is in W/(m K).
    double density;       ///< The density is in kg/m3.
    /// The impacts are Eco-indicator 99 values in Pt/kg (Goedkoop et al. 2000).
    double production_impact;
    double recycling_impact;  ///< Recycling is a credit, so this is zero or negative.
    /// This is Purohit's M2: the price of solid parts relative to carbon steel.
    double price_factor;
    Alloy alloy;

    [[nodiscard]] constexpr bool is_ferritic() const {
        return alloy == Alloy::carbon_steel || alloy == Alloy::chrome_moly;
    }
};

/// These are allowable stresses in MPa, at 40 degC and then from 100 to 600 degC in steps of 50.
using StressTable = std::array<double, 12>;

/// A tube has this allowable stress and this elastic modulus, in Pa, at some temperature.
struct TubeStrength {
    double stress;
    double modulus;
};

/// Holds the further data that a metal needs to serve as tubes. The modulus and the single stresses
/// are in Pa, and temperatures are in degC.
struct TubeMaterial {
    const Material& metal;
    /// This is Purohit's M1: the price relative to welded carbon steel tubes.
    double price_factor;
    double elastic_modulus;
    Range temperatures;  ///< The metal is brittle below this range, and has no data above it.
    /// The mean expansion from 20 degC is in 1e-6 per K, at 100 and at 300 degC.
    std::array<double, 2> expansion;
    bool is_soft;  ///< A soft metal takes TEMA's shorter spans for copper and aluminium alloys.
    std::string_view tube_specification;
    std::string_view plate_specification;
    StressTable plate_stresses;
    /// A tube has the first stress up to 100 degC and the second at the top of `temperatures`, with
    /// a straight line between them. Both are 0 if the metal has only a table.
    std::array<double, 2> stress_line;
    /// The table is all 0 if the metal has only a line. It includes the efficiency of a weld.
    StressTable tube_stresses = {};

    /// Returns a tube's strength from the table if there is one, with the modulus at temperature.
    [[nodiscard]] TubeStrength strength_at(double temperature) const;
    /// Returns the strength that release 1.0 took: the line if there is one, and the cold modulus.
    [[nodiscard]] TubeStrength rough_strength_at(double temperature) const;
    /// Returns the allowable stress of plate in Pa. It is constant beyond the ends of the table.
    [[nodiscard]] double plate_stress_at(double temperature) const;
    /// Returns the free thermal strain from 20 degC.
    /// Check: stainless 304 and carbon steel at 290 degC differ by 0.001184.
    [[nodiscard]] double strain_at(double temperature) const;
    [[nodiscard]] double temperature_at_strain(double strain) const;
};

/// Every metal is also made as tubes.
const TubeMaterial& as_tube_material(const Material& metal);

const Material& carbon_steel();
const Material& stainless_316();

/// Returns the name as people write it.
std::string title_of(const Material& metal);

/// Returns the metal of the plates and forgings that go with tubes of this metal.
const Material& as_plate(const Material& tube_metal);

/// The first metal of each list is the default.
std::span<const TubeMaterial> tube_materials();
std::span<const Material* const> plate_materials();

/// Both functions return null for an unknown name.
const TubeMaterial* find_tube_material(std::string_view name);
const Material* find_plate_material(std::string_view name);

}  // namespace hxopt
