#pragma once

#include <array>
#include <span>
#include <string_view>

#include "core/base/range.hpp"

namespace hxopt {

/// A design may state a wall conductivity within this range, in W/(m K), in place of its metal's.
constexpr Range wall_conductivities{0.05, 2000.0};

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
};

/// Holds the further data that a metal needs to serve as tubes. The modulus and the single stresses
/// are in Pa, and temperatures are in degC.
struct TubeMaterial {
    const Material& metal;
    /// This is Purohit's M1: the price relative to welded carbon steel tubes.
    double price_factor;
    double elastic_modulus;
    double allowable_stress;  ///< This stress holds up to 100 degC.
    double hottest;
    double stress_at_hottest;
    double coldest;  ///< The metal is brittle below this temperature.
    /// Plate and forgings have these allowable stresses, in MPa, at 40 degC and then from 100 to
    /// 600 degC in steps of 50.
    std::array<int, 12> plate_stresses;
    bool is_soft;  ///< A soft metal takes TEMA's shorter spans for copper and aluminium alloys.

    /// Returns the allowable stress of a tube. It is linear from 100 degC to `hottest`, and
    /// constant outside that range. The rating warns above `hottest`.
    [[nodiscard]] double stress_at(double temperature) const;
    /// Returns the allowable stress of plate in Pa. It is constant beyond the ends of the table.
    [[nodiscard]] double plate_stress_at(double temperature) const;
};

/// The metal must be one of `tube_materials`.
const TubeMaterial& as_tube_material(const Material& metal);

const Material& carbon_steel();
const Material& stainless_316();

/// The first metal of each list is the default.
std::span<const TubeMaterial> tube_materials();
std::span<const Material* const> plate_materials();

/// Both functions return null for an unknown name.
const TubeMaterial* find_tube_material(std::string_view name);
const Material* find_plate_material(std::string_view name);

}  // namespace hxopt
