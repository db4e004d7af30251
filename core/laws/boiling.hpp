// These correlations make up Palen's method for a kettle reboiler. The boiling film coefficient is
// nucleate_film x bundle_factor x mixture_factor + convection_film. They were taken from secondary
// sources, not from the original articles. Pressures are in Pa, heat fluxes in W/m2 and film
// coefficients in W/m2K.
#pragma once

#include "core/base/range.hpp"

namespace hxopt::boiling {

/// A rating warns outside this range of pressure over critical pressure. The range is hxopt's own
/// choice.
constexpr Range valid_reduced_pressure{0.001, 0.9};

/// The film coefficient of nucleate boiling on one tube goes with the heat flux to this power.
constexpr double flux_exponent = 0.7;

/// Returns the film coefficient of nucleate boiling on one tube, by Mostinski (1963). It keeps only
/// the first term of his pressure factor, as Palen advises for design. It is used within
/// `valid_reduced_pressure`, and below the critical flux.
/// Check: 1 MPa, a critical pressure of 22.064 MPa and 10 kW/m2 give 2780.5.
double nucleate_film(double pressure, double critical_pressure, double heat_flux);

/// Returns Palen's Fb, the gain from the liquid that a bundle's own vapour drives through it.
/// `cell` is the area of tubesheet that one tube takes. The formula is from memory and not checked
/// against its source, and no range is known for it; the caller caps it, by default at 2.
/// Check: a bundle of 0.584 m, with 25.4 mm tubes on a square pitch of 31.75 mm, gives 1.5854.
double bundle_factor(double bundle_diameter, double tube_od, double cell);

/// Returns Palen's Fc, the factor by which a mixture boils worse than a pure liquid.
/// `boiling_range` is the dew point less the bubble point, in K. The formula is from memory and not
/// checked against its source, and no range is known for it.
/// Check: 30 kW/m2 and 5 K give 0.7347.
double mixture_factor(double heat_flux, double boiling_range);
constexpr double mixture_flux_exponent = 0.15;

/// Returns Palen's allowance for natural convection: 250 for hydrocarbons, which serves every
/// liquid but water. The value for water is from memory and not checked.
constexpr double convection_film(bool is_water) {
    return is_water ? 1000.0 : 250.0;
}

/// Returns the critical heat flux of one tube, by Mostinski (1963). It is used within
/// `valid_reduced_pressure`.
/// Check: 1 MPa and a critical pressure of 22.064 MPa give 2.6299 MW/m2.
double critical_flux(double pressure, double critical_pressure);

/// Returns the share of one tube's critical flux at which a bundle is blanketed with vapour.
/// `outline_share` is Palen's psi: pi x bundle diameter x length, over the tubes' surface. The
/// factor of 3.1 is from memory and not checked, and no range is known for it.
/// Check: a psi of 0.1 gives 0.31.
double critical_share(double outline_share);
/// Returns the share of one tube's critical flux that a design may reach, given psi. The factor of
/// 2.2 is Bell and Mueller's. The cap of 0.7 is from memory and not checked.
/// Check: a psi of 0.1 gives 0.22.
double allowed_share(double outline_share);

}  // namespace hxopt::boiling
