#pragma once

#include <numbers>

namespace hxopt {

// Every constant is in SI units: K, Pa, m/s2, J/(mol K), m or s.
constexpr double pi = std::numbers::pi;
constexpr double zero_celsius = 273.15;
constexpr double atmosphere = 101325.0;
constexpr double gravity = 9.80665;
constexpr double gas_constant = 8.314;
constexpr double inch = 0.0254;
constexpr double foot = 0.3048;
constexpr double psi = 6894.757293168361;
constexpr double hour = 3600.0;
constexpr double year = 365.0 * 24 * hour;

constexpr double circle_area(double diameter) {
    return pi / 4 * diameter * diameter;
}

constexpr double radians(double degrees) {
    return degrees * pi / 180;
}

}  // namespace hxopt
