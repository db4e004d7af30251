#pragma once

#include <array>

#include "benchmarks/random_duty.hpp"

namespace hxopt::benchmarks {

/// Returns a duty of 2 kW to 100 MW for `any` exchanger type, as an engineer would type it. A third
/// of the duties have a gas at 1 to 60 bar, whose allowed pressure drop is 2 to 8 % of that, and at
/// most 1 bar.
inline io::Json wide_duty(std::uint64_t seed) {
    genetic::Random random{hash_of(13, seed)};
    const auto between = [&](double low, double high) {
        return low * std::pow(high / low, random.uniform());
    };
    const auto liquid = [&](bool is_water) {
        const io::Json oil{{"density", between(650, 950)},
                           {"specific_heat", between(1800, 2700)},
                           {"viscosity", between(2e-4, 2e-2)},
                           {"conductivity", between(0.1, 0.16)}};
        return io::Json{{"fluid", is_water ? io::Json("water") : oil},
                        {"pressure", "8 bar"},
                        {"fouling", between(5e-5, is_water ? 3.5e-4 : 7e-4)},
                        {"max_pressure_drop", text(between(3e4, 1.5e5), " Pa")}};
    };
    const auto gas = [&] {
        constexpr std::array names{"air", "nitrogen", "methane", "hydrogen"};
        const double pressure = random.chance(0.3) ? 1.05e5 : between(2e5, 60e5);
        return io::Json{
            {"fluid", names[random.below(names.size())]},
            {"pressure", text(pressure, " Pa")},
            {"fouling", between(5e-5, 3e-4)},
            {"max_pressure_drop", text(std::min(1e5, pressure * between(0.02, 0.08)), " Pa")}};
    };
    const double cold_inlet = between(10, 50);
    const double span = between(20, 250);
    const double hot_change = span * between(0.15, 0.8);
    io::Json hot =
        random.chance(0.25) ? gas() : liquid(cold_inlet + span < 150 && random.chance(0.4));
    const bool is_water = cold_inlet + span < 170 && random.chance(0.6);
    io::Json cold = random.chance(0.12) ? gas() : liquid(is_water);
    hot["inlet_temperature"] = text(cold_inlet + span, " degC");
    hot["outlet_temperature"] = text(cold_inlet + span - hot_change, " degC");
    cold["inlet_temperature"] = text(cold_inlet, " degC");
    cold["outlet_temperature"] =
        text(cold_inlet +
                 std::min({0.75 * span, hot_change * between(0.2, 2.0), is_water ? 30.0 : span}),
             " degC");
    return {{"name", text("wide ", seed)},
            {"exchanger", "any"},
            {"duty", text(between(2e3, 1e8), " W")},
            {"hot", hot},
            {"cold", cold}};
}

}  // namespace hxopt::benchmarks
