#include "core/fluids/corresponding_states.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/constants.hpp"
#include "core/base/real.hpp"

namespace hxopt::estimates {
namespace {

/// Returns (Tc / (M^3 Pc^4))^(1/6). The unit of Pc is `bar` bar, so 1.01325 selects atmospheres.
double viscosity_scale(const Compound& compound, double bar) {
    return std::pow(compound.critical_kelvin / (std::pow(compound.grams_a_mole, 3) *
                                                std::pow(compound.critical_bar / bar, 4)),
                    1.0 / 6);
}

}  // namespace

double log_reduced_pressure(double reduced_temperature, double acentric_factor) {
    const double tau = 1 - reduced_temperature;
    const auto term = [&](double a, double b, double c, double d) {
        return a * tau + b * std::pow(tau, 1.5) + c * std::pow(tau, 2.5) + d * std::pow(tau, 5);
    };
    return polynomial<3>({term(-5.97616, 1.29874, -0.60394, -1.06841),
                          term(-5.03365, 1.11505, -5.41217, -7.46628),
                          term(-0.64771, 2.41539, -4.26979, 3.25259)},
                         acentric_factor) /
           reduced_temperature;
}

double ideal_heat(const Compound& compound, double kelvin) {
    constexpr std::array at{300.0, 500.0, 800.0, 1500.0};
    const std::size_t known = compound.ideal_heats.back() > 0.0 ? 4 : 3;
    double heat = 0.0;
    for (std::size_t i = 0; i < known; ++i) {
        double term = compound.ideal_heats[i];
        for (std::size_t j = 0; j < known; ++j)
            if (j != i) term *= (kelvin - at[j]) / (at[i] - at[j]);
        heat += term;
    }
    return std::max(heat, std::min(compound.ideal_heats.front(), 4 * gas_constant));
}

double liquid_heat(const Compound& compound, double kelvin) {
    const double reduced = kelvin / compound.critical_kelvin;
    const double tau = 1 - reduced;
    return ideal_heat(compound, kelvin) +
           gas_constant * (1.586 + 0.49 / tau +
                           compound.acentric_factor *
                               (4.2775 + 6.3 * std::cbrt(tau) / reduced + 0.4355 / tau));
}

RealGas real_gas(const Compound& compound, double kelvin, double pressure) {
    const double critical_volume =
        gas_constant * compound.critical_kelvin / (1e5 * compound.critical_bar);
    const double b = 0.0778 * critical_volume;
    const double a_critical = 0.45724 * gas_constant * compound.critical_kelvin * critical_volume;
    const double slope = polynomial<3>({0.37464, 1.54226, -0.26992}, compound.acentric_factor);
    const double root = std::sqrt(kelvin / compound.critical_kelvin);
    const double root_alpha = 1 + slope * (1 - root);
    const double a = a_critical * square(root_alpha);
    const double a_by_t = -a_critical * slope * root_alpha * root / kelvin;
    const double a_by_t_twice = a_critical * slope * (1 + slope) * root / (2 * square(kelvin));
    const auto attracted = [&](double volume) { return square(volume + b) - 2 * square(b); };
    // The iteration starts from the volume without attraction, and falls steadily to the largest
    // root.
    double volume = gas_constant * kelvin / pressure + b;
    for (int round = 0; round < 2000; ++round) {
        const double before =
            std::exchange(volume, b + gas_constant * kelvin / (pressure + a / attracted(volume)));
        if (before - volume < 1e-14 * volume) break;
    }
    const double by_t = gas_constant / (volume - b) - a_by_t / attracted(volume);
    const double by_volume = 2 * a * (volume + b) / square(attracted(volume)) -
                             gas_constant * kelvin / square(volume - b);
    constexpr double root_2 = std::numbers::sqrt2;
    const double at_constant_volume =
        kelvin * a_by_t_twice / (2 * root_2 * b) *
        std::log((volume + (1 + root_2) * b) / (volume + (1 - root_2) * b));
    return {1 / volume, at_constant_volume - kelvin * square(by_t) / by_volume - gas_constant};
}

double dilute_viscosity(const Compound& compound, double compressibility, double kelvin) {
    const double reduced = kelvin / compound.critical_kelvin;
    const double dipole =
        52.46 * square(compound.debye / compound.critical_kelvin) * compound.critical_bar;
    const double polarity = dipole < 0.022
                                ? 0.0
                                : 30.55 * std::pow(std::max(0.0, 0.292 - compressibility), 1.72) *
                                      (dipole < 0.075 ? 1.0 : 0.96 + 0.1 * (reduced - 0.7));
    return 1e-7 * (1 + polarity) *
           (0.807 * std::pow(reduced, 0.618) - 0.357 * std::exp(-0.449 * reduced) +
            0.34 * std::exp(-4.058 * reduced) + 0.018) /
           (0.176 * viscosity_scale(compound, 1.0));
}

double dilute_conductivity(const Compound& compound, double kelvin, double viscosity) {
    const double alpha = ideal_heat(compound, kelvin) / gas_constant - 2.5;
    const double beta = compound.debye > 0.0
                            ? 0.758
                            : polynomial<3>({0.7862, -0.7109, 1.3168}, compound.acentric_factor);
    const double collisions = 2 + 10.5 * square(kelvin / compound.critical_kelvin);
    const double internal =
        1 + alpha * (0.215 + 0.28288 * alpha - 1.061 * beta + 0.26665 * collisions) /
                (0.6366 + beta * collisions + 1.061 * alpha * beta);
    return 3750 * internal * gas_constant * viscosity / compound.grams_a_mole;
}

double dense_viscosity(const Compound& compound, double reduced_density) {
    const auto fourth = [](double density) {
        return square(
            square(polynomial<5>({0.1023, 0.023364, 0.058533, -0.040758, 0.0093324}, density)));
    };
    return 1e-3 * (fourth(reduced_density) - fourth(0.0)) / viscosity_scale(compound, 1.01325);
}

double dense_conductivity(const Compound& compound, double compressibility,
                          double reduced_density) {
    return std::max(0.0122 * std::expm1(0.535 * reduced_density),
                    0.0114 * (std::exp(0.67 * reduced_density) - 1.069)) /
           (210 * viscosity_scale(compound, 1.0) * compound.grams_a_mole *
            std::pow(compressibility, 5));
}

}  // namespace hxopt::estimates
