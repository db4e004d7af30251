#pragma once

#include "core/fluids/fluid.hpp"

namespace hxopt {

/// Returns seawater by Sharqawy, Lienhard and Zubair (2010), for 0 to 120 degC. The salinity is the
/// mass fraction of salt, up to 0.12. The pressure sets only the boiling point, which is taken as
/// that of pure water.
/// Check: 0.035 and 20 degC give 1024.9 kg/m3 and 3998.9 J/(kg K); IAPWS has 1024.6 and 3996.9.
Fluid seawater(double salinity, double pressure);

enum class Solute { ethylene_glycol, propylene_glycol, sodium_chloride, calcium_chloride };

/// Returns a solution by Melinder (2010), with the coefficients as CoolProp gives them. Each holds
/// from its freezing point. Glycols hold up to 100 degC and a mass fraction of 0.6. Brines hold up
/// to 40 degC and a mass fraction of 0.23 (NaCl) or 0.3 (CaCl2). The pressure sets only the boiling
/// point, which is taken as that of pure water.
/// Check: 0.188 of NaCl at 0 degC gives 1146.9 kg/m3, 3414 J/(kg K), 2.597 mPa s and 0.549 W/(m K);
/// the VDI Heat Atlas has 1147, 3442, 2.560 and 0.550.
Fluid aqueous_solution(Solute solute, double mass_fraction, double pressure);

}  // namespace hxopt
