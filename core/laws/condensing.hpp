// Condensing films and two-phase friction, as Hewitt, Shires and Bott (1994) give them unless said.
#pragma once

#include <algorithm>
#include <cmath>

#include "core/fluids/phase_curve.hpp"

namespace hxopt::condensing {

/// With at most 95 % vapour, for the shear and film laws that grow without bound as the last liquid
/// goes.
PhaseState wetted(PhaseState state);

/// Lockhart and Martinelli's parameter, with both phases turbulent.
double martinelli(const PhaseState& state);

/// The share of a tube's section that the vapour fills. Zivi (1964).
double void_fraction(const PhaseState& state);

/// Outside a horizontal bundle, given the condensate that forms on each metre of it. Kern (1950),
/// for laminar films.
double bundle_film(const PhaseState& state, double condensate_per_length, double tubes);

/// What vapour shear gives there, over the coefficient of the liquid flowing alone. McNaught
/// (1982).
double bundle_shear_factor(double martinelli);

/// Annular flow in a tube. Boyko and Kruzhilin (1967).
double tube_shear_film(const PhaseState& state, double mass_flux, double bore);

/// Stratified flow in a horizontal tube, at this heat flux: 0.72 void^0.75 of Nusselt's group.
double stratified_film(const PhaseState& state, double latent_heat, double bore, double heat_flux);

/// Local, on a vertical tube, given the liquid that runs down each metre of perimeter. Smooth, wavy
/// or turbulent; the last two do not meet, and are blended from a film Re of 1600 to 3200.
double falling_film(const PhaseState& state, double liquid_per_width);

/// The mass flux of liquid that would shear a film as both phases do. Akers et al. (1959).
double equivalent_flux(const PhaseState& state, double mass_flux);

/// In a chevron channel, by shear (Longo et al. 2015) and by gravity (Shah 2021). Both are on the
/// plate's whole area, and so lack the published enlargement factor.
double plate_shear_film(const PhaseState& state, double mass_flux, double gap);
double plate_gravity_film(const PhaseState& state, double mass_flux, double gap);

// Friction, from that of the whole flow as liquid and as vapour.

/// In a tube. Mueller-Steinhagen and Heck (1986).
double tube_friction(double vapour_fraction, double as_liquid, double as_vapour);

/// How far the drop lies from the one towards the other, across a bundle and in a baffle window,
/// for side-to-side flow. Grant and Chisholm (1979), as recalled.
double crossflow_vapour_share(double vapour_fraction);
inline double window_vapour_share(double vapour_fraction, double as_liquid, double as_vapour) {
    const double x = vapour_fraction;
    return as_liquid > 0.0 ? 2 * x * (1 - x) / (std::sqrt(as_vapour / as_liquid) + 1) + x * x : 0.0;
}

/// In a chevron channel, from the friction of each phase flowing alone. The 20 is probably high.
inline double plate_friction(double liquid_alone, double vapour_alone) {
    return liquid_alone + 20 * std::sqrt(liquid_alone * vapour_alone) + vapour_alone;
}

}  // namespace hxopt::condensing
