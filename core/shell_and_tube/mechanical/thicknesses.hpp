#pragma once

#include <array>

#include "core/rating/design_conditions.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

// Estimates in the form of ASME VIII-1 and TEMA class R, or else rules of thumb. They leave out
// bolt loads, thermal loads and vacuum, and replace no calculation to a code. Pressures are gauge.

/// UG-27, with a joint efficiency of 0.85. Check: 2 MPa, 0.591 m, 138 MPa, 3.2 mm gives 8.3456 mm.
double cylinder_thickness(double pressure, double bore, double stress, double allowance);

/// UG-34. Check: 2 MPa, 0.62 m, 138 MPa, 3.2 mm gives 44.08 mm.
double cover_thickness(double pressure, double gasket_diameter, double stress, double allowance);

/// TEMA's, for bending or shear, without allowances. Check: 0.56 MPa, 1.46 m, 136 MPa, 19.05 mm on
/// 25.4 square gives 41.79 mm.
double tubesheet_for_pressure(const Bundle& bundle, double pressure, double gasket_diameter,
                              double stress);

/// What UG-27 asks of a cylinder that holds this side's stream, in whole millimetres.
double wall_for_code(const SolvedCase& solved, Side side, const Material& metal, double bore);

/// Of a shell, a channel or a nozzle that holds this side's stream.
double wall_thickness(const SolvedCase& solved, Side side, const Material& metal, double bore);
double channel_cover_thickness(const SolvedCase& solved, const Bundle& bundle);

/// Sets the tubesheet thickness and the bundle and baffle clearances that suit the shell and
/// metals.
void use_standard_clearances(const SolvedCase& solved, Bundle& bundle);
double standard_bundle_clearance(const SolvedCase& solved, const Bundle& bundle);

/// Of tubes with no floating head (Taborek 1983).
constexpr double fixed_bundle_clearance(double shell_diameter) {
    return 0.012 + 0.005 * shell_diameter;
}

/// For unsupported spans up to each of `baffle_spans`, and beyond.
using BaffleThicknesses = std::array<double, 5>;
inline constexpr std::array baffle_spans{0.61, 0.914, 1.219, 1.524};
BaffleThicknesses baffle_thicknesses(const SolvedCase& solved, double shell_diameter);

}  // namespace hxopt::shell_and_tube
