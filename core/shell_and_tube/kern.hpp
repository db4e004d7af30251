#pragma once

#include "core/constants.hpp"
#include "core/range.hpp"
#include "core/real.hpp"
#include "core/shell_and_tube/geometry.hpp"

// Kern's (1950) shell side, for a 25 % cut. Re and Nu use the equivalent diameter. Leakage and
// bypass are in the constants, so no Bell-Delaware factor applies.
namespace hxopt::shell_and_tube::kern {

constexpr Range valid_reynolds{2e3, 1e6};
constexpr double baffle_cut = 0.25;

inline double equivalent_diameter(const Bundle& bundle) {
    const double cell = bundle.layout == Layout::triangular ? 3.46 : 4.0;
    return cell * square(bundle.tube_pitch) / (pi * bundle.tube_od) - bundle.tube_od;
}

/// Flow area over baffle spacing.
inline double crossflow_width(const Bundle& bundle) {
    return bundle.shell_diameter * (1 - bundle.tube_od / bundle.tube_pitch);
}

/// Nu = 0.36 Re^0.55 Pr^(1/3), as a Colburn factor.
template <class Real>
Real colburn(const Real& log_reynolds) {
    return 0.36 * exp(-0.45 * log_reynolds);
}

/// Velocity heads lost for each equivalent diameter of crossflow.
template <class Real>
Real friction(const Real& log_reynolds) {
    return 1.79 * exp(-0.19 * log_reynolds);
}

}  // namespace hxopt::shell_and_tube::kern
