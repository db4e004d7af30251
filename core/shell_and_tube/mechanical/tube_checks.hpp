#pragma once

#include "core/base/real.hpp"
#include "core/duty/solved_case.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

// These checks screen for what a shop would accept. They do not replace a mechanical design to a
// code.
namespace hxopt::shell_and_tube {

/// Returns TEMA's (2007) maximum unsupported span, in m. The table covers tubes of 12.7 to 50.8 mm.
/// A size between two rows takes the smaller row's span, and a size below the table takes a span in
/// proportion to its diameter.
/// Check: a steel tube of 19.05 mm gives 1.524 m.
double longest_unsupported_span(double tube_od, const TubeMaterial& material);

inline double longest_unsupported_span(const Bundle& bundle) {
    return longest_unsupported_span(bundle.tube.root_diameter(), *bundle.tube_material);
}

/// Returns the tube wall that holds each absolute design pressure while the other side is at
/// atmospheric pressure. It covers hoop stress by ASME VIII appendix 1-1, and elastic collapse with
/// a safety factor of 3. Tubes have no corrosion allowance, as in TEMA.
/// Check: a carbon steel tube of 19.05 mm at 100 degC needs 1.162 mm for 100 barg inside, and 0.361
/// mm for 10 barg outside.
double wall_for_pressure(double tube_od, TubeStrength strength, double inside_pressure,
                         double outside_pressure);

/// Returns the thinnest carbon steel wall that shops commonly use: 16 BWG for tubes below 1 in, and
/// 14 BWG for the others.
double usual_steel_wall(double tube_od);

/// The tube side can be cleaned mechanically if the tubes are straight and at least 19.05 mm wide.
bool tubes_can_be_cleaned(const Bundle& bundle);

/// The shell side can be cleaned mechanically if the bundle is removable and has plain tubes on a
/// square layout, with lanes of at least 6.35 mm.
bool shell_can_be_cleaned(const Bundle& bundle);

/// The vortex shedding frequency should stay below this fraction of the natural frequency.
constexpr double max_shedding_ratio = 0.8;

/// A TubeBeam models a tube as a beam that is pinned at the ends of its longest span.
struct TubeBeam {
    double frequency_times_span_squared = 0.0;
    double critical_velocity_over_frequency = 0.0;
    double strouhal = 0.0;  ///< The Strouhal number uses the pitch velocity.
    /// The bend radius is that of the outermost U-bend, or 0 if no U-bends are checked.
    double bend_radius = 0.0;
    /// A tube does not mind vortex shedding if even resonance would do it no harm.
    bool minds_shedding = true;
};

/// Returns the square of the pinned span that has the frequency of a U-bend and the span next to
/// it. The bend has a support plate at its start, and swings out of its plane. The formula is
/// derived here, as Dunkerley's sum of three modes: the span bending, the bend turning on it, and
/// the bend flexing. Its frequency is up to 10 % below the exact one for spans of 0.2 to 12 radii.
/// Check: a span of 1 m and a radius of 0.5 m give 2.632 m2.
template <class Real>
Real span_squared_with_bend(const Real& span, double radius) {
    constexpr double pi_4 = pi * pi * pi * pi;
    return sqrt(square(square(span)) +
                pi_4 * radius * radius * radius * (pi / 12 * span + 0.45 * radius));
}

/// Returns the tube's vibration constants. The critical pitch velocity follows Connors's criterion.
/// The added mass and the damping (1.5 % of critical in liquids, 0.5 % in gases) follow Pettigrew
/// and Taylor (1991), and the Strouhal numbers follow Weaver et al. (1987). The constants are from
/// memory and not checked, and their ranges are unknown.
/// Check: a steel tube of 19.05 mm and 16 BWG on a 25.4 mm triangular pitch, with water on both
/// sides, has a Strouhal number of 0.4335. A span of 1 m gives it 35.59 Hz and 1.201 m/s.
TubeBeam tube_beam(const Bundle& bundle, const Flow& inside, const Flow& outside,
                   const ModelOptions& model, double modulus);

/// Returns the same for this case. Where its service is screened, the modulus is that at the hot
/// stream's mean temperature.
TubeBeam tube_beam(const SolvedCase& solved, const Bundle& bundle);

}  // namespace hxopt::shell_and_tube
