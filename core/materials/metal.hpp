#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <string_view>

#include "core/materials/materials.hpp"

namespace hxopt {

/// The metal of one kind of component, over all shells or units.
struct Part {
    std::string_view key;
    std::string_view label;
    double mass = 0.0;
    const Material* material = nullptr;
};

/// Production less the recycling credit, in Pt/kg. Never negative.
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

/// Allowable stress of a carbon steel pressure part, joint efficiency included. For masses only.
constexpr double vessel_stress = 100e6;

/// Thickness of a bolted flat cover, in the form of ASME VIII UG-34. For masses only.
inline double flat_cover_thickness(double span, double gauge_pressure) {
    return std::max(0.02, span * std::sqrt(0.3 * std::max(0.0, gauge_pressure) / vessel_stress));
}

}  // namespace hxopt
