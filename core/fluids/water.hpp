#pragma once

#include "core/fluids/fluid.hpp"

namespace hxopt {

/// Returns the vapour pressure in Pa by IAPWS-IF97, for 0 to 373.9 degC.
/// Check: 100 degC gives 101418.
double water_vapour_pressure(double temperature);

/// Returns liquid water at an absolute pressure of 1 kPa to 100 MPa, from 0 degC to its boiling
/// point or 300 degC. It follows IAPWS-IF97 region 1, and the IAPWS viscosity (2008) and
/// conductivity (2011). Their critical enhancements are left out: they stay below 0.5 % up to
/// 200 degC, and reach 1.3 % at 300 degC.
/// Check: 3 MPa and 300 K give 997.853 kg/m3 and 4173.01 J/(kg K).
Fluid water(double pressure);

/// Returns water and steam by IAPWS-IF97 regions 1 and 2. Steam holds up to 16.5 MPa and 800 degC.
/// Check: steam at 3500 Pa and 700 K gives 0.010834 kg/m3 and 2081.41 J/(kg K).
const Substance& water_substance();

}  // namespace hxopt
