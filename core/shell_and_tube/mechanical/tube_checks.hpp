#pragma once

#include "core/base/real.hpp"
#include "core/case/case.hpp"
#include "core/duty/duty.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

// Screening for what a shop would accept. It does not replace a mechanical design to a code.
namespace hxopt::shell_and_tube {

/// TEMA (2007). A size between two of its table's takes the smaller one's span.
double longest_unsupported_span(double tube_od, const TubeMaterial& material);

inline double longest_unsupported_span(const Bundle& bundle) {
    return longest_unsupported_span(bundle.tube.root_diameter(), *bundle.tube_material);
}

/// The wall that holds each design pressure (absolute) with the other side at atmospheric: hoop
/// stress by ASME VIII appendix 1-1, and elastic collapse with a safety factor of 3. As in TEMA,
/// tubes have no corrosion allowance.
double wall_for_pressure(double tube_od, const TubeMaterial& material, double temperature,
                         double inside_pressure, double outside_pressure);

/// The thinnest carbon steel wall that shops commonly use: 16 BWG below 1 in, else 14.
double usual_steel_wall(double tube_od);

/// Straight tubes of 19.05 mm or more.
bool tubes_can_be_cleaned(const Bundle& bundle);

/// A removable bundle of plain tubes on a square layout, with lanes of 6.35 mm or more.
bool shell_can_be_cleaned(const Bundle& bundle);

/// Vortex shedding should stay below this share of the natural frequency.
constexpr double max_shedding_ratio = 0.8;

/// A tube as a beam pinned at the ends of its longest span.
struct TubeBeam {
    double frequency_times_span_squared = 0.0;
    double critical_velocity_over_frequency = 0.0;
    double strouhal = 0.0;       ///< on the pitch velocity
    double bend_radius = 0.0;    ///< of the outermost U-bend, if those are checked
    bool minds_shedding = true;  ///< false if even resonance with it would do no harm
};

/// The squared pinned span that has the frequency of a U-bend which swings out of its plane, beyond
/// a support plate at its start, together with the span next to it. By Dunkerley's sum of the span,
/// the bend turning on it and the bend flexing; up to 10 % below the exact frequency.
template <class Real>
Real span_squared_with_bend(const Real& span, double radius) {
    constexpr double pi_4 = pi * pi * pi * pi;
    return sqrt(square(square(span)) +
                pi_4 * radius * radius * radius * (pi / 12 * span + 0.45 * radius));
}

/// Connors's criterion, with the added mass and damping (1.5 % of critical in liquids, 0.5 % in
/// gases) after Pettigrew and Taylor (1991), and Strouhal numbers after Weaver et al. (1987).
/// The constants are unconfirmed.
TubeBeam tube_beam(const Bundle& bundle, const Flow& inside, const Flow& outside,
                   const ModelOptions& model);

}  // namespace hxopt::shell_and_tube
