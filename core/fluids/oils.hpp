#pragma once

#include <optional>
#include <vector>

#include "core/fluids/fluid.hpp"

namespace hxopt {

/// Describes a petroleum liquid. It needs a Watson K, or at least two kinematic viscosities.
struct Petroleum {
    double specific_gravity = 0.0;  ///< The specific gravity is at 60 degF.
    /// The Watson K is taken as 11.8 if only the viscosities are known.
    std::optional<double> watson_k = std::nullopt;
    std::vector<ViscosityPoint> kinematic_viscosities = {};
};

constexpr double gravity_from_api(double api) {
    return 141.5 / (131.5 + api);
}

/// The density does not depend on the viscosities, which may still be missing.
double petroleum_density(const Petroleum& oil, double temperature);

/// Returns a petroleum liquid by the API Technical Data Book, Riazi and Daubert (1980), and Kesler
/// and Lee (1976). It holds from -20 degC to its mean boiling point or 0.85 of its critical
/// temperature, whichever is lower. Throws InputError unless the viscosities fall as the
/// temperature rises.
/// Check: 35 API, K 11.8 and 100 degC give 789.66 kg/m3, 2245.2 J/(kg K), 1.1403 mPa s and
/// 0.11380 W/(m K).
Fluid petroleum(Petroleum oil, double pressure);

/// Returns Therminol 66, a hydrogenated terphenyl, by Solutia's equations (1998), for 0 to
/// 345 degC.
/// Check: 200 degC gives 884.9 kg/m3, 2194 J/(kg K), 0.844 mPa s and 0.1057 W/(m K); Solutia's
/// table (2014) has 885.1, 2195, 0.860 and 0.106.
Fluid therminol_66();

}  // namespace hxopt
