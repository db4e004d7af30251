#pragma once

#include <optional>

#include "core/materials/materials.hpp"

namespace hxopt {

// These limits screen a specification, and are not code design. No standard was seen in the
// original. Temperatures are in degC, and pressures are absolute and in Pa.

/// Returns the highest operating temperature of a metal in hydrogen. The curves approximate those
/// of API 941, with margins of 3.5 bar and 28 K from memory. Nothing is attacked below 177 degC or
/// 3.45 bar (API 581).
/// Check: carbon steel at 10 bar gives 197.5 degC, and 1.25Cr at 81 bar gives 341.8 degC.
double hottest_in_hydrogen(const Material& metal, double partial_pressure);

/// Sulfidation begins at this temperature, and carbon steel may serve up to the second (API 939-C).
constexpr double sulfidation_begins = 230.0;
constexpr double hottest_steel_in_sulfur = 260.0;

/// Returns the highest operating temperature in an oil of 1.5 % sulfur and low acidity, for a loss
/// of 0.2 mm a year by API 581. Chromium below 12 % gives no protection where there is hydrogen
/// too.
double hottest_in_sulfur(const Material& metal, bool has_hydrogen);

/// Returns the temperature above which carbon steel cracks in caustic soda unless its welds are
/// heat treated (API 581). The strength is a mass fraction. Check: 30 % gives 60 degC.
double hottest_as_welded_in_caustic(double strength);

/// Only nickel 200, Monel and Inconel 600 serve above 90 degC, or above 80 degC from a strength of
/// 40 %. Austenitic steel serves to 140 degC in a cleaning solution of up to 5 %. Aluminium and
/// brass never serve. The limits are from memory and not checked.
double hottest_in_caustic(const Material& metal, double strength);

/// Returns the temperature above which water with up to 1000 mg/L of chloride cracks or pits a
/// metal.
double hottest_in_chloride(const Material& metal);

/// The two limits in oxygen are those of EIGA 13, from memory and not checked. The velocity is for
/// stainless steel.
/// Check: 41 bar gives 10.98 m/s.
double hottest_in_oxygen(const Material& metal);
double max_oxygen_velocity(double pressure);

/// Returns the lowest design temperature of normalized carbon steel plate that needs no impact
/// tests. It approximates curve D of ASME VIII UCS-66, for thicknesses up to 0.102 m.
/// Check: 45 mm gives -19.69 degC.
double coldest_without_impact_tests(double thickness);

/// Returns the lowest ASME B16.5 class of which 98 % holds the design pressure, or nothing beyond
/// the table. Steels take group 1.1. Stainless 316 takes group 2.2 (from memory and not checked),
/// and every other metal takes 95 % of that. Check: carbon steel at 88 barg and 405 degC needs
/// class 900.
std::optional<int> flange_class(const Material& metal, double design_pressure, double temperature);

}  // namespace hxopt
