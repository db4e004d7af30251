#include "core/materials/scaling.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/range.hpp"
#include "core/base/real.hpp"
#include "core/base/text.hpp"

namespace hxopt {
namespace {

constexpr double max_relative_roughness = 0.05;

/// Returns the square root of the solubility product, in kg/m3, divided by 100. The fit turns
/// negative in hot or alkaline water: above 75.5 degC at pH 9, and above pH 9.7 at 50 degC.
double solubility_fit(double temperature, double ph) {
    return polynomial<4>({0.189215841, -2.37e-5, 9.42e-8, -1.66e-10}, temperature) +
           polynomial<4>({0.0, -6.50551574e-2, 7.51805208e-3, -2.89928230e-4}, ph);
}

}  // namespace

ScaleGrowth::ScaleGrowth(const Scaling& scaling, const ScalingFlow& flow)
    : m_constants(scaling.constants),
      m_hardness(scaling.hardness),
      m_bore(flow.bore),
      m_reynolds(flow.density * flow.velocity * flow.bore / flow.viscosity) {
    const double schmidt = flow.viscosity / (flow.density * m_constants.diffusivity);
    m_mass_transfer = 0.0096 * power(m_reynolds, 0.913) * power(schmidt, 0.346) *
                      m_constants.diffusivity / flow.bore;
    m_flow_factor = m_constants.flow_factor * power(m_reynolds, -m_constants.flow_exponent);
    const double solubility_product =
        square(100 * std::max(0.0, solubility_fit(flow.solubility_temperature, scaling.ph)));
    // Calcium is 40 % of the hardness by mass, and carbonate the rest.
    m_supersaturation = std::max(0.0, 0.4 * 0.6 * square(m_hardness) - solubility_product);
    const double removed =
        0.00212 * square(flow.velocity) /
        (m_constants.deposit_strength * std::sqrt(m_constants.conductivity / 1e3));
    m_kept_fraction = std::max(0.0, 1 - removed);
}

double ScaleGrowth::friction(double thickness) const {
    const double rough = std::min((2.34e-6 + thickness) / m_bore, max_relative_roughness) / 3.71;
    const double smooth = 2.51 / std::max(m_reynolds, 2300.0);
    constexpr double scale = 2 / std::numbers::ln10;
    double inverse_root = 6.0;
    for (int newton_step = 0; newton_step < 2; ++newton_step) {
        const double inner = smooth * inverse_root + rough;
        inverse_root -= (inverse_root + scale * std::log(inner)) / (1 + scale * smooth / inner);
    }
    return 1 / square(inverse_root);
}

double ScaleGrowth::deposition(double thickness, double surface_temperature) const {
    const double reaction =
        m_flow_factor / friction(thickness) * m_constants.reaction_factor *
        std::exp(-m_constants.activation_energy / (gas_constant * (surface_temperature + 273)));
    const double sum = m_hardness + m_mass_transfer / reaction;
    // The rate is the smaller root of the surface balance, written so as to avoid cancellation.
    return 2 * m_mass_transfer * m_supersaturation /
           (sum + std::sqrt(sum * sum - 4 * m_supersaturation));
}

double ScaleGrowth::rate(double thickness, double surface_temperature) const {
    return deposition(thickness, surface_temperature) * m_kept_fraction / m_constants.density;
}

// The Runge-Kutta steps are equal in the square root of time. That crowds them at the start, where
// the first microns of scale raise the friction.
double ScaleGrowth::thickness_after(double time,
                                    const std::function<double(double)>& surface_temperature,
                                    double start) const {
    constexpr int steps = 5;
    constexpr double step = 1.0 / steps;
    const auto slope = [&](double root, double thickness) {
        return 2 * root * time * rate(thickness, surface_temperature(thickness));
    };
    double thickness = start;
    for (int i = 0; i < steps; ++i) {
        const double root = i * step;
        const double k1 = slope(root, thickness);
        const double k2 = slope(root + step / 2, thickness + step / 2 * k1);
        const double k3 = slope(root + step / 2, thickness + step / 2 * k2);
        const double k4 = slope(root + step, thickness + step * k3);
        thickness += step / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
    }
    return thickness;
}

Notices scaling_notices(const Scaling& scaling, const ScalingFlow& flow, double surface_temperature,
                        double thickness) {
    Notices out;
    out.add("scaling_uncertain", "cold.scaling.flow_factor",
            "The level of the scaling law is uncertain by a factor of about 3: it reproduces a "
            "published simulation, not measurements. Trust its trends, and calibrate "
            "scaling.flow_factor on plant data.");
    if (!Range{2.1, 2.65}.contains(flow.velocity) ||
        !Range{43, 54.5}.contains(surface_temperature) ||
        !Range{0.25, 0.35}.contains(scaling.hardness) || scaling.ph != 9.0)
        out.add("scaling_extrapolated", "cold.scaling",
                "The scaling law is extrapolated: it was checked for ",
                Amount{2.1, Dimension::velocity, "2.1", false}, " to ",
                Amount{2.6, Dimension::velocity, "2.6 m/s"}, ", surfaces of ", bare(degrees(43)),
                " to ", degrees(54), ", 250 to 350 mg/L and pH 9.");
    if (solubility_fit(flow.solubility_temperature, scaling.ph) < 0.0)
        out.add("solubility_range", "cold.scaling.ph", "The solubility fit ends short of ",
                degrees(flow.solubility_temperature), " at pH ", scaling.ph,
                "; CaCO3 is taken as insoluble.");
    if (thickness > max_relative_roughness * flow.bore)
        out.add("scale_too_thick", "cold.scaling.cleaning_interval",
                "The scale is thicker than 5 % of the bore, beyond the range of the friction law: "
                "clean more often or treat the water.");
    return out;
}

}  // namespace hxopt
