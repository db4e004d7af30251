#pragma once

#include <array>
#include <span>
#include <string_view>

#include "core/base/range.hpp"

namespace hxopt {

/// What a design may state in place of its metal's, in W/(m K).
constexpr Range wall_conductivities{0.05, 2000.0};

/// A construction metal. The mechanical values serve screening, not a pressure-vessel code.
struct Material {
    std::string_view name;
    double conductivity;       ///< W/(m K)
    double density;            ///< kg/m3
    double production_impact;  ///< Eco-indicator 99, Pt/kg (Goedkoop et al. 2000)
    double recycling_impact;   ///< Pt/kg: a credit, so zero or below
    double price_factor;       ///< solid parts against carbon steel (Purohit's M2)
};

/// What a metal needs besides, to serve as tubes.
struct TubeMaterial {
    const Material& metal;
    double price_factor;       ///< against welded carbon steel tubes (Purohit's M1)
    double elastic_modulus;    ///< Pa
    double allowable_stress;   ///< Pa, up to 100 degC
    double hottest;            ///< degC
    double stress_at_hottest;  ///< Pa
    double coldest;            ///< degC, below which it is brittle
    /// Allowable stress of plate and forgings in MPa, at 40 degC and from 100 to 600 by 50.
    std::array<int, 12> plate_stresses;
    bool is_soft;  ///< takes TEMA's shorter spans for copper and aluminium alloys

    /// Linear from 100 degC to the hottest, and level beyond, where the rating warns.
    [[nodiscard]] double stress_at(double temperature) const;
    /// In Pa; level beyond the table.
    [[nodiscard]] double plate_stress_at(double temperature) const;
};

/// For a metal of `tube_materials`.
const TubeMaterial& as_tube_material(const Material& metal);

const Material& carbon_steel();
const Material& stainless_316();

/// The first of each list is the default.
std::span<const TubeMaterial> tube_materials();
std::span<const Material* const> plate_materials();

/// Null for an unknown name.
const TubeMaterial* find_tube_material(std::string_view name);
const Material* find_plate_material(std::string_view name);

}  // namespace hxopt
