#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "core/case/case.hpp"
#include "core/duty/duty.hpp"
#include "core/fluids/water.hpp"
#include "io/input/case/case_reader.hpp"
#include "optimizers/genetic/random.hpp"
#include "problems/search_space.hpp"

namespace hxopt::benchmarks {

/// Returns a plausible liquid duty, with a random exchanger type and objective. One seed gives the
/// same duty on every machine. Seeds below 1000 served to tune the optimizers; the reported figures
/// use 100000 and up.
inline Case random_duty(std::uint64_t seed) {
    genetic::Random random{hash_of(7, seed)};
    const auto between = [&](double low, double high) {
        return low * std::pow(high / low, random.uniform());
    };
    Case spec;
    spec.name = text("random ", seed);
    const double kind = random.uniform();
    spec.exchanger = kind < 0.6 ? "shell_and_tube" : kind < 0.8 ? "compabloc" : "gasketed_plate";
    if (random.chance(0.5))
        spec.objective = objective_table[random.below(objective_table.size())].id;
    for (const Side side : both_sides) {
        Stream& stream = spec.streams[side];
        const bool is_watery = random.chance(side == Side::cold ? 0.6 : 0.3);
        stream.fluid =
            constant_fluid(is_watery ? Properties{between(960, 1020), between(3900, 4200),
                                                  between(3e-4, 1.2e-3), between(0.55, 0.68)}
                                     : Properties{between(620, 950), between(1800, 2900),
                                                  between(2e-4, 8e-3), between(0.1, 0.2)});
        stream.fouling = random.chance(0.15) ? 0.0 : between(5e-5, 7e-4);
        if (random.chance(0.9)) stream.max_pressure_drop = between(2e4, 2e5);
        stream.cleanable = random.chance(0.1);
    }
    const double cold_inlet = between(10, 50);
    const double span = between(20, spec.exchanger == "gasketed_plate" ? 120 : 220);
    const double hot_change = span * between(0.15, 0.8);
    spec.streams.hot.mass_flow = between(3, 120);
    spec.streams.hot.inlet_temperature = cold_inlet + span;
    spec.streams.hot.outlet_temperature = cold_inlet + span - hot_change;
    spec.streams.cold.inlet_temperature = cold_inlet;
    spec.streams.cold.outlet_temperature =
        cold_inlet + std::min(0.75 * span, hot_change * between(0.2, 2.0));
    return spec;
}

/// Returns the case with the rules and models of a built-in basis.
inline Case on_basis(Case spec, const std::string& basis) {
    const Case plain = io::read_case(
        io::Json{{"basis", basis}, {"hot", {{"fluid", "water"}}}, {"cold", {{"fluid", "water"}}}});
    spec.basis = basis;
    spec.practice = plain.practice;
    spec.limits.length_to_diameter = plain.limits.length_to_diameter;
    spec.model = plain.model;
    spec.plate_table = plain.plate_table;
    spec.economics.purohit = plain.economics.purohit;
    for (const Side side : both_sides)
        spec.streams[side].states_cleanable = spec.streams[side].cleanable;
    return spec;
}

/// Returns a shell-and-tube duty as an engineer would type it, with every default. The duties run
/// from 50 kW to 20 MW, and about half are against cooling water.
inline Case ordinary_duty(std::uint64_t seed) {
    genetic::Random random{hash_of(11, seed)};
    Case spec = random_duty(seed);
    spec.exchanger = "shell_and_tube";
    spec.objective = Objective::total_annual_cost;
    auto& [hot, cold] = spec.streams;
    hot.cleanable = cold.cleanable = false;
    for (Stream* stream : {&hot, &cold}) stream->max_pressure_drop = 5e4 + 5e4 * random.uniform();
    if (random.chance(0.5) && *hot.inlet_temperature < 170) {
        cold.fluid = water(cold.design_pressure);
        cold.outlet_temperature =
            std::min(*cold.outlet_temperature, std::max(45.0, *cold.inlet_temperature + 5));
    }
    *hot.mass_flow *= 5e4 * std::pow(400.0, random.uniform()) / solve_duty(spec.streams).heat;
    return on_basis(spec, "shop");
}

}  // namespace hxopt::benchmarks
