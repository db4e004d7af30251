#include "core/laws/boiling.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/real.hpp"

namespace hxopt::boiling {

double nucleate_film(double pressure, double critical_pressure, double heat_flux) {
    return 0.00417 * power(critical_pressure / 1e3, 0.69) * power(heat_flux, flux_exponent) * 1.8 *
           power(pressure / critical_pressure, 0.17);
}

double bundle_factor(double bundle_diameter, double tube_od, double cell) {
    return 1 + 0.1 * std::pow(std::max(0.0, 0.785 * bundle_diameter * tube_od / cell - 1), 0.75);
}

double mixture_factor(double heat_flux, double boiling_range) {
    if (boiling_range == 0.0) return 1.0;
    return 1 / (1 + 0.023 * power(heat_flux, mixture_flux_exponent) * power(boiling_range, 0.75));
}

double critical_flux(double pressure, double critical_pressure) {
    const double reduced = pressure / critical_pressure;
    return 367 * critical_pressure / 1e3 * power(reduced, 0.35) * power(1 - reduced, 0.9);
}

double critical_share(double outline_share) {
    return std::min(1.0, 3.1 * outline_share);
}

double allowed_share(double outline_share) {
    return std::min(0.7, 2.2 * outline_share);
}

}  // namespace hxopt::boiling
