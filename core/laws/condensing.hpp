// These correlations give condensing film coefficients, in W/m2K, and two-phase friction. They
// follow Hewitt, Shires and Bott (1994) unless stated otherwise, and were taken from secondary
// sources, not from the original articles. Where no numerical range is stated, none is known.
//
// The checks are for steam at 1 MPa, with a vapour fraction x of 0.5. Its liquid has 887.1 kg/m3,
// 4405 J/kgK, 1.505e-4 Pa s and 0.673 W/mK, its vapour has 5.145 kg/m3 and 1.5e-5 Pa s, and its
// latent heat is 2014.6 kJ/kg.
#pragma once

#include <algorithm>
#include <cmath>

#include "core/fluids/phase_curve.hpp"

namespace hxopt::condensing {

/// Returns the state with at most 95 % vapour, for the correlations that grow without bound as the
/// liquid vanishes. The cap is hxopt's own choice.
PhaseState wetted(PhaseState state);

/// Returns Lockhart and Martinelli's parameter Xtt. It holds with both phases turbulent, for
/// 0 < x < 1.
/// Check: the steam gives 0.09591.
double martinelli(const PhaseState& state);

/// Returns the share of a tube's section that the vapour fills, by Zivi (1964). It is used for any
/// x from 0 to 1.
/// Check: the steam gives 0.9687.
double void_fraction(const PhaseState& state);

/// Returns the mean film coefficient outside a horizontal bundle in still vapour, by Kern (1950).
/// `condensate_per_length` is the kg/s that forms on each metre of the whole bundle. It holds for
/// laminar films, below a film Re of about 2000; that bound is from memory and not checked.
/// Check: 0.75 kg/s a metre on 400 tubes gives 9893.
double bundle_film(const PhaseState& state, double condensate_per_length, double tubes);

/// Returns the film coefficient that vapour shear gives outside a horizontal bundle, over that of
/// the liquid flowing alone, by McNaught (1982). Hewitt, Shires and Bott recommend it only
/// tentatively. It grows without bound as x nears 1, so take Xtt from a `wetted` state.
/// Check: an Xtt of 0.5 gives 2.1636.
double bundle_shear_factor(double martinelli);

/// Returns the local film coefficient inside a tube, by Boyko and Kruzhilin (1967). It holds for
/// annular flow, in which shear controls. `mass_flux` is that of both phases together.
/// Check: 0.01 kg/s in a bore of 15.7 mm gives 8049.
double tube_shear_film(const PhaseState& state, double mass_flux, double bore);

/// Returns the film coefficient inside a horizontal tube: 0.72 void^0.75 times Nusselt's group,
/// with Zivi's void fraction. It holds for stratified flow, in which gravity controls.
/// Check: a bore of 15.7 mm at 148.566 kW/m2, which is 10 K across the film, gives 14857.
double stratified_film(const PhaseState& state, double latent_heat, double bore, double heat_flux);

/// Returns the local film coefficient on a vertical tube in downflow, without vapour shear.
/// `liquid_per_width` is the kg/s that runs down each metre of perimeter, and the film Re is four
/// times that over the viscosity. The film is smooth or wavy up to Re 1600, and turbulent from
/// 3200, where Pr counts up to 10. Those laws do not meet, so hxopt blends them in between.
/// Check: Re 10, 500, 2400 and 8000 give 23953, 9038, 6948 and 10128.
double falling_film(const PhaseState& state, double liquid_per_width);

/// Returns the mass flux of liquid that would shear a film as both phases do, by Akers et al.
/// (1959). It is used for any x from 0 to 1.
/// Check: 40 kg/m2s gives 282.6.
double equivalent_flux(const PhaseState& state, double mass_flux);

/// Returns the film coefficient in a chevron channel where shear controls, by Longo et al. (2015).
/// Shah (2021) takes it from an equivalent Re of 1600, on twice the gap. It is on the plate's whole
/// area, and so lacks the published enlargement factor. It ignores the chevron angle.
/// Check: 40 kg/m2s in a gap of 4 mm gives 11335.
double plate_shear_film(const PhaseState& state, double mass_flux, double gap);
/// Returns the film coefficient in a chevron channel where gravity controls, by Shah (2021). His
/// data cover gaps of 1.2 to 5 mm, 30 to 75 degrees and 2.3 to 165 kg/m2s. It is on the plate's
/// whole area, and so lacks the published enlargement factor.
/// Check: 40 kg/m2s in a gap of 4 mm gives 6068.
double plate_gravity_film(const PhaseState& state, double mass_flux, double gap);

// The friction correlations take `as_liquid` and `as_vapour`: the pressure drops that the whole
// flow would have as liquid and as vapour.

/// Returns the frictional pressure drop in a tube, by Mueller-Steinhagen and Heck (1986). It is
/// used for any x from 0 to 1.
/// Check: 100 Pa as liquid and 4000 Pa as vapour give 3674.8 Pa.
double tube_friction(double vapour_fraction, double as_liquid, double as_vapour);

/// Returns where the pressure drop across a bundle lies, from 0 at that as liquid to 1 at that as
/// vapour. The correlation is Grant and Chisholm's (1979) for side-to-side flow, from memory and
/// not checked against its source. It is used for any x from 0 to 1.
/// Check: an x of 0.5 gives 0.6018.
double crossflow_vapour_share(double vapour_fraction);
/// Returns where the pressure drop in a baffle window lies, from 0 at that as liquid to 1 at that
/// as vapour. The correlation is Grant and Chisholm's (1979) for side-to-side flow, from memory and
/// not checked against its source. It is used for any x from 0 to 1.
/// Check: 1 Pa as liquid and 100 Pa as vapour give 0.29545.
inline double window_vapour_share(double vapour_fraction, double as_liquid, double as_vapour) {
    const double x = vapour_fraction;
    return as_liquid > 0.0 ? 2 * x * (1 - x) / (std::sqrt(as_vapour / as_liquid) + 1) + x * x : 0.0;
}

/// Returns the friction in a chevron channel, from that of each phase's own flow alone. It is
/// Lockhart and Martinelli's method with C = 20, the value for two turbulent phases in a tube,
/// which is probably high for plates.
/// Check: 100 Pa and 400 Pa give 4500 Pa.
inline double plate_friction(double liquid_alone, double vapour_alone) {
    return liquid_alone + 20 * std::sqrt(liquid_alone * vapour_alone) + vapour_alone;
}

}  // namespace hxopt::condensing
