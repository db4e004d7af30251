#pragma once

#include <array>

#include "core/rating/design_conditions.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

// These thicknesses are estimates in the form of ASME VIII-1 and TEMA class R, or else rules of
// thumb. Neither standard was seen in the original. They leave out bolt loads and thermal loads,
// and do not replace a calculation to a code. Lengths are in m, and pressures are gauge.

/// Returns the wall of a cylinder by UG-27, with a joint efficiency E of 0.85 and with the
/// corrosion allowance. The formula holds for pressures below 0.385 E times the allowable stress.
/// Check: 2 MPa, a bore of 0.591 m, a stress of 138 MPa and an allowance of 3.2 mm give 8.3456 mm.
double cylinder_thickness(double pressure, double bore, double stress, double allowance);

/// Returns the thickness of a flat cover by UG-34 (from memory and not checked), with the corrosion
/// allowance. It omits the bolt moment, so it errs on the thin side.
/// Check: 2 MPa, a gasket of 0.62 m, a stress of 138 MPa and an allowance of 3.2 mm give 44.08 mm.
double cover_thickness(double pressure, double gasket_diameter, double stress, double allowance);

/// Returns the greater of TEMA's tubesheet thicknesses for bending and for shear, without
/// allowances. The factor of 1.25 for U-tubes is from memory and not checked.
/// Check: 0.56 MPa, a gasket of 1.46 m, a stress of 136 MPa and straight tubes of 19.05 mm on a
/// 25.4 mm square pitch give 41.79 mm.
double tubesheet_for_pressure(const Bundle& bundle, double pressure, double gasket_diameter,
                              double stress);

/// A wall for vacuum is sized for this length between stiffeners, which covers tubes of 20 ft and
/// the heads.
constexpr double unstiffened_length = 7.5;

/// Returns the wall that full vacuum asks of a cylinder, with the corrosion allowance. It follows
/// Windenburg and Trilling with a safety factor of 3 (from memory and not checked).
/// Check: an outside diameter of 2 m, 6 m, 200 GPa and an allowance of 3.2 mm give 13.17 mm.
double vacuum_thickness(double outside_diameter, double length, double modulus, double allowance);

/// Returns the wall that UG-27, and any vacuum, asks of a cylinder that holds this side's stream,
/// rounded up to a whole millimetre.
double wall_for_code(const SolvedCase& solved, Side side, const Material& metal, double bore);

/// Returns the wall of a shell, channel or nozzle that holds this side's stream. The mechanical
/// estimate takes `wall_for_code`, but at least TEMA's class R minimum (from memory and not
/// checked). A model without that estimate takes a rule of thumb.
double wall_thickness(const SolvedCase& solved, Side side, const Material& metal, double bore);
double channel_cover_thickness(const SolvedCase& solved, const Bundle& bundle);

/// Sets the tubesheet thickness and the bundle and baffle clearances that suit the shell and
/// metals.
void use_standard_clearances(const SolvedCase& solved, Bundle& bundle);
double standard_bundle_clearance(const SolvedCase& solved, const Bundle& bundle);

/// Returns the diametral clearance of a bundle that has no floating head (Taborek 1983).
constexpr double fixed_bundle_clearance(double shell_diameter) {
    return 0.012 + 0.005 * shell_diameter;
}

/// BaffleThicknesses holds one thickness for unsupported spans up to each of `baffle_spans`, and a
/// last one for longer spans.
using BaffleThicknesses = std::array<double, 5>;
inline constexpr std::array baffle_spans{0.61, 0.914, 1.219, 1.524};
/// Returns TEMA's class R thicknesses for the mechanical estimate, or else one thickness for every
/// span.
/// Check: a shell of 0.591 m and a span of 0.8 m give 6.4 mm by TEMA.
BaffleThicknesses baffle_thicknesses(const SolvedCase& solved, double shell_diameter);

}  // namespace hxopt::shell_and_tube
