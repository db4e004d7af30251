#pragma once

#include <numbers>

namespace hxopt {

constexpr double pi = std::numbers::pi;
constexpr double zero_celsius = 273.15;     // K
constexpr double atmosphere = 101325.0;     // Pa
constexpr double gravity = 9.80665;         // m/s2
constexpr double gas_constant = 8.314;      // J/(mol K)
constexpr double inch = 0.0254;             // m
constexpr double foot = 0.3048;             // m
constexpr double psi = 6894.757293168361;   // Pa
constexpr double hour = 3600.0;             // s
constexpr double year = 365.0 * 24 * hour;  // s

constexpr double circle_area(double diameter) {
    return pi / 4 * diameter * diameter;
}

constexpr double radians(double degrees) {
    return degrees * pi / 180;
}

}  // namespace hxopt
