// Palen's method for a kettle.
#pragma once

#include "core/base/range.hpp"

namespace hxopt::boiling {

constexpr Range valid_reduced_pressure{0.001, 0.9};

/// Nucleate boiling on one tube goes with the heat flux to this power.
constexpr double flux_exponent = 0.7;

/// Mostinski (1963), with only the first term of its pressure factor, as Palen advises for design.
double nucleate_film(double pressure, double critical_pressure, double heat_flux);

/// Fb, for the liquid that a bundle's own vapour drives through it; recalled. `cell` is the area of
/// tubesheet that one tube takes.
double bundle_factor(double bundle_diameter, double tube_od, double cell);

/// Fc, for a mixture that boils over this many K; recalled.
double mixture_factor(double heat_flux, double boiling_range);
constexpr double mixture_flux_exponent = 0.15;

/// Natural convection, in W/m2K. That of water is recalled.
constexpr double convection_film(bool is_water) {
    return is_water ? 1000.0 : 250.0;
}

/// Of one tube. Mostinski (1963).
double critical_flux(double pressure, double critical_pressure);

/// Shares of that, given Palen's psi, the bundle's outline over its tubes' surface: at which the
/// bundle is blanketed with vapour (recalled), and that a design may reach (Bell and Mueller).
double critical_share(double outline_share);
double allowed_share(double outline_share);

}  // namespace hxopt::boiling
