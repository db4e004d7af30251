#include "core/laws/tube_flow.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/constants.hpp"
#include "core/base/real.hpp"

namespace hxopt {
namespace {

constexpr double turbulent_friction_from = 4000.0;

/// Returns 0 up to the end of laminar flow, rising linearly to 1 at `turbulent_from`.
double turbulent_share(double reynolds, double turbulent_from) {
    return std::clamp((reynolds - laminar_tube_reynolds) / (turbulent_from - laminar_tube_reynolds),
                      0.0, 1.0);
}

}  // namespace

double petukhov_friction(double reynolds) {
    return 1 / square(0.79 * std::log(reynolds) - 1.64);
}

double gnielinski_nusselt(double reynolds, double prandtl, double friction) {
    return friction / 8 * (reynolds - 1000) * prandtl /
           (1 + 12.7 * std::sqrt(friction / 8) * (power(prandtl, 2.0 / 3) - 1));
}

double hausen_nusselt(double graetz) {
    return 3.66 + 0.0668 * graetz / (1 + 0.04 * power(graetz, 2.0 / 3));
}

double return_heads(int passes, bool has_bends, double reynolds) {
    return passes * std::lerp(has_bends ? 2.38 : 3.25, has_bends ? 1.6 : 2.0,
                              turbulent_share(reynolds, turbulent_friction_from)) -
           1.5;
}

TubeFlow::TubeFlow(const Properties& fluid, double mass_flow, double bore, double spread)
    : m_reynolds(mass_flow / circle_area(bore) * bore / fluid.viscosity),
      m_velocity_head(square(mass_flow / circle_area(bore)) / (2 * fluid.density)),
      m_turbulent_share(turbulent_share(m_reynolds, turbulent_tube_reynolds)),
      m_film_per_nusselt(fluid.conductivity / bore),
      m_spread(spread) {
    const double laminar_reynolds = std::min(m_reynolds, laminar_tube_reynolds);
    const double share = turbulent_share(m_reynolds, turbulent_friction_from);
    m_friction = (1 - share) * 64 / laminar_reynolds +
                 share * petukhov_friction(std::max(m_reynolds, turbulent_friction_from));
    m_viscosity_exponent = std::lerp(laminar_viscosity_exponent, sieder_tate, share);
    m_graetz_length = laminar_reynolds * fluid.prandtl() * bore;
    m_turbulent_nusselt = m_reynolds >= turbulent_tube_reynolds
                              ? gnielinski_nusselt(m_reynolds, fluid.prandtl(), m_friction)
                              : gnielinski_nusselt(turbulent_tube_reynolds, fluid.prandtl(),
                                                   petukhov_friction(turbulent_tube_reynolds));
}

double TubeFlow::nusselt(double tube_length) const {
    if (m_turbulent_share == 1.0) return m_turbulent_nusselt;
    const double laminar = hausen_nusselt(m_graetz_length / tube_length);
    const auto blend = [&](double share) {
        return (1 - share) * laminar + share * m_turbulent_nusselt;
    };
    if (m_spread == 0.0 || m_reynolds * (1 + 2 * m_spread) < laminar_tube_reynolds)
        return blend(m_turbulent_share);
    // Nu rises manyfold through the transition, too steeply to be taken at a zone's mean.
    constexpr int samples = 12;
    double resistance = 0.0;
    for (int sample = 0; sample < samples; ++sample) {
        const double log_ratio = m_spread * ((2 * sample + 1.0) / samples - 1);
        resistance +=
            1 / blend(turbulent_share(m_reynolds * polynomial<3>({1.0, 1.0, 0.5}, log_ratio),
                                      turbulent_tube_reynolds));
    }
    return samples / resistance;
}

}  // namespace hxopt
