#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <string_view>

#include "core/materials/materials.hpp"

namespace hxopt {

/// Holds the metal of one type of component, summed over all shells or units.
struct Part {
    std::string_view key;
    std::string_view label;
    double mass = 0.0;
    const Material* material = nullptr;
};

/// Returns the impact of production minus the recycling credit, in Pt/kg. It is never negative.
inline double net_impact(const Material& material, double recycled_fraction) {
    return material.production_impact + recycled_fraction * material.recycling_impact;
}

struct MetalTotals {
    double mass = 0.0;
    double impact = 0.0;
};

inline MetalTotals add_up(std::span<const Part> parts, double recycled_fraction) {
    MetalTotals totals;
    for (const Part& part : parts) {
        totals.mass += part.mass;
        totals.impact += part.mass * net_impact(*part.material, recycled_fraction);
    }
    return totals;
}

/// This is the allowable stress of a carbon steel pressure part in Pa, with the joint efficiency
/// included. It serves only to estimate masses.
constexpr double vessel_stress = 100e6;

/// Returns the thickness of a bolted flat cover, in the form of ASME VIII UG-34, but at least
/// 20 mm. It serves only to estimate masses.
inline double flat_cover_thickness(double span, double gauge_pressure) {
    return std::max(0.02, span * std::sqrt(0.3 * std::max(0.0, gauge_pressure) / vessel_stress));
}

}  // namespace hxopt
