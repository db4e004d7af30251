#pragma once

#include <array>

#include "core/metal.hpp"
#include "core/shell_and_tube/geometry.hpp"

// Estimates, for comparing designs: wall, cover and flange sizes follow simple rules.
namespace hxopt::shell_and_tube {

/// Every part but the baffles, over all shells. Each mass is linear in the tube length.
std::array<Part, 6> parts_of(const Bundle& bundle, double tube_length,
                             const PerSide<double>& design_pressure);

/// Near TEMA's thicknesses for middling spans.
double baffle_thickness(double shell_diameter);

/// The least practical wall, or that for the pressure with 3 mm against corrosion.
double cylinder_wall(double diameter, double design_pressure);

/// Length of a channel, or of the cover over the U-bends or floating head.
inline double head_length(const Bundle& bundle) {
    return 0.15 + 0.7 * bundle.shell_diameter;
}

}  // namespace hxopt::shell_and_tube
