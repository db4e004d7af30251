#include "core/hairpin/annulus.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/real.hpp"
#include "core/laws/tube_flow.hpp"

namespace hxopt::hairpin {
namespace {

/// Returns the Reynolds number at which a round tube has the annulus's laminar friction factor.
double equivalent_reynolds(double reynolds, double ratio) {
    const double log_ratio = std::log(ratio);
    return reynolds * ((1 + square(ratio)) * log_ratio + 1 - square(ratio)) /
           (square(1 - ratio) * log_ratio);
}

double turbulent_annulus_friction(double reynolds, double ratio) {
    return 1 / square(1.8 * std::log10(equivalent_reynolds(reynolds, ratio)) - 1.5);
}

template <class Laminar, class Turbulent>
double across_regimes(double reynolds, const Laminar& laminar, const Turbulent& turbulent) {
    if (reynolds <= laminar_tube_reynolds) return laminar(reynolds);
    if (reynolds >= turbulent_tube_reynolds) return turbulent(reynolds);
    return std::lerp(
        laminar(laminar_tube_reynolds), turbulent(turbulent_tube_reynolds),
        (reynolds - laminar_tube_reynolds) / (turbulent_tube_reynolds - laminar_tube_reynolds));
}

}  // namespace

double annulus_friction(double reynolds, double ratio) {
    return across_regimes(
        reynolds, [&](double re) { return 64 / equivalent_reynolds(re, ratio); },
        [&](double re) { return turbulent_annulus_friction(re, ratio); });
}

double annulus_nusselt(double reynolds, double prandtl, double ratio, double shortness) {
    const auto cube = [](double value) { return value * value * value; };
    const auto laminar = [&](double re) {
        return std::cbrt(cube(3.66 + 1.2 * power(ratio, -0.8)) +
                         cube(1.615 * (1 + 0.14 / std::sqrt(ratio))) * re * prandtl * shortness);
    };
    const auto turbulent = [&](double re) {
        const double eighth = turbulent_annulus_friction(re, ratio) / 8;
        const double k1 = 1.07 + 900 / re - 0.63 / (1 + 10 * prandtl);
        return 0.75 * power(ratio, -0.17) * eighth * re * prandtl *
               (1 + power(shortness, 2.0 / 3)) /
               (k1 + 12.7 * std::sqrt(eighth) * (power(prandtl, 2.0 / 3) - 1));
    };
    return across_regimes(reynolds, laminar, turbulent);
}

}  // namespace hxopt::hairpin
