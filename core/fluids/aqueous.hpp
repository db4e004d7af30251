#pragma once

#include "core/fluids/fluid.hpp"

namespace hxopt {

/// Seawater by Sharqawy, Lienhard and Zubair (2010): 0 to 120 degC, salt mass fraction up to 0.12.
/// Pressure sets only the boiling point, taken as that of pure water.
Fluid seawater(double salinity, double pressure);

/// Ethylene glycol in water by Melinder (2010): freezing point to 100 degC, mass fraction up to
/// 0.6. Pressure sets only the boiling point, taken as that of pure water.
Fluid ethylene_glycol(double mass_fraction, double pressure);

}  // namespace hxopt
