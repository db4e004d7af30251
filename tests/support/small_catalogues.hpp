#pragma once

#include <algorithm>
#include <utility>

#include "benchmarks/random_duty.hpp"
#include "benchmarks/random_phase_duty.hpp"
#include "benchmarks/random_service.hpp"
#include "benchmarks/random_table.hpp"
#include "core/fluids/water.hpp"
#include "core/laws/nozzles.hpp"
#include "core/plate/correlation.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {

// These make seeded duties, and catalogues that are small enough to rate whole.

inline void vary_the_model(Case& spec, Draw& draw) {
    if (draw.chance(0.4)) spec.streams.cold.fluid = water(3e6);
    if (draw.chance(0.4)) {
        const Properties hot = spec.streams.hot.fluid.at(0);
        const double thickening = draw.one_of<double>({1, 1, 60});
        spec.streams.hot.fluid = tabulated_fluid(
            {{0,
              {hot.density, hot.specific_heat, 8 * thickening * hot.viscosity, hot.conductivity}},
             {400,
              {hot.density, hot.specific_heat, thickening * hot.viscosity / 4, hot.conductivity}}});
    }
    if (draw.chance(0.25)) {
        Stream& hot = spec.streams.hot;
        const Fluid before = std::exchange(
            hot.fluid, benchmarks::random_table(draw, hot.fluid.at(100),
                                                {*hot.outlet_temperature, *hot.inlet_temperature}));
        try {
            solve_duty(spec.streams);
        } catch (const InputError&) {
            hot.fluid = before;  // The heat curves cross inside.
        }
    }
    if (draw.chance(0.2)) spec.economics.purchase_cost = AreaLaw{8000, 259, 0.91};
    if (draw.chance(0.3)) spec.limits.overdesign = {0.05, draw.chance(0.5) ? 0.4 : unlimited};
    if (draw.chance(0.3)) spec.limits.tube_velocity.min = spec.limits.shell_velocity.min = 0.1;
    for (const Side side : both_sides) {
        if (draw.chance(0.3)) spec.streams[side].film_factor = draw.between(0.5, 2);
        if (draw.chance(0.3)) spec.streams[side].pressure_drop_factor = draw.between(0.3, 2);
    }
    if (spec.exchanger != "shell_and_tube") {
        spec.model.plate = draw.one_of(plate::built_in_correlations());
        return;
    }
    if (draw.chance(0.25))
        spec.streams.cold.fluid.one_phase.max =
            std::lerp(*spec.streams.cold.outlet_temperature, *spec.streams.hot.inlet_temperature,
                      draw.between(0.1, 0.7));
    if (draw.chance(0.15))
        spec.streams.hot.fluid.one_phase.min =
            std::lerp(*spec.streams.cold.inlet_temperature, *spec.streams.hot.outlet_temperature,
                      draw.between(0.1, 0.7));
    if (draw.chance(0.15)) spec.model.shell_side = "kern";
    if (draw.chance(0.25)) spec.streams.cold.scaling = Scaling{0.5, 9, year, {}};
    spec.model.expansion_joint_above = draw.between(10, 80);
}

/// Restricts the search to a few designs round a good one, of which some are feasible and some not.
inline void surround(Case& spec, const Design& good, Draw& draw) {
    const auto vary = [&](const std::string& key, const std::vector<double>& others) {
        std::vector<double> choices{good.number(key)};
        for (const double other : others)
            if (other >= 0.0 && std::count(choices.begin(), choices.end(), other) == 0)
                choices.push_back(other);
        allow(spec, key, choices);
    };
    const auto step = [&](const std::string& key, double by) {
        return std::max(1.0, good.number(key) + by);
    };
    const auto keep = [&](const char* key) {
        if (const Value* value = good.find(key)) spec.search[key].choices = {*value};
    };
    if (spec.exchanger == "hairpin") {
        for (const char* key :
             {"outer_bore", "tube_od", "tube_count", "tube_bwg", "tube_wall", "tube_material"})
            keep(key);
        spec.search["tube_side"].choices = {std::string{"hot"}, std::string{"cold"}};
        vary("tube_length", {1.8288, 3.048, 6.096});
        vary("units_in_series", {1, 2, 3, 5, 8, 13});
        vary("units_in_parallel", {1, 2, 3, 6});
        return;
    }
    if (spec.exchanger != "shell_and_tube") {
        std::vector<double> counts;
        for (int by = -24; by <= 48; by += 4) counts.push_back(step("plates", by));
        vary("plates", counts);
        keep("plate_material");
        vary("chevron_angle", {30, 60});
        vary("channel_gap", {0.004});
        for (const char* key :
             {"hot_passes", "cold_passes", "units_in_series", "units_in_parallel"})
            if (!spec.streams.hot.phases || key == std::string{"cold_passes"} ||
                key == std::string{"units_in_parallel"})
                vary(key, {step(key, draw.chance(0.5) ? 1 : -1)});
            else
                vary(key, {});
        vary("plate_width", {});
        if (good.find("plate_length") != nullptr) vary("plate_length", {});
        return;
    }
    if (const int option = good.count_or("table_option", 0); option != 0) {
        const auto shells = tube_counts::shell_diameters(option);
        vary("shell_diameter",
             {*std::upper_bound(shells.begin(), shells.end() - 1, good.number("shell_diameter"))});
        keep("table_option");
    } else {
        for (const char* key : {"shell_diameter", "bundle", "tube_od", "tube_pitch"}) keep(key);
    }
    for (const auto& [key, plain] :
         {std::pair{"shell_type", spec.streams.cold.phases ? "K" : "E"},
          std::pair{"baffle_type", "single_segmental"}, std::pair{"fins", "none"}}) {
        // What the case asks for competes with the plain construction.
        std::vector<Value>& choices = spec.search[key].choices;
        if (choices.empty())
            choices = {good.optional_word(key).value_or(plain)};
        else
            choices.emplace_back(plain);
    }
    // A case with a service has a second tube metal, which may or may not suit it.
    keep("tube_material");
    if ((spec.streams.hot.safety.services || spec.streams.cold.safety.services) &&
        good.word("tube_material") != "stainless_321")
        spec.search["tube_material"].choices.emplace_back("stainless_321");
    const auto gauges = shell_and_tube::gauges_made_in(good.number("tube_od"));
    spec.search["tube_side"].choices = {good.word("tube_side")};
    for (const char* key : {"layout", "tube_passes", "shells_in_parallel"}) vary(key, {});
    if (spec.model.itemises_end_losses) {
        for (const char* key : {"shell_nozzle_bore", "tube_nozzle_bore"}) vary(key, {});
        const char* key = draw.chance(0.5) ? "shell_nozzle_bore" : "tube_nozzle_bore";
        const auto pipe = standard_pipe_bores();
        const auto own = std::ranges::lower_bound(pipe, good.number(key)) - pipe.begin();
        vary(key, {pipe[std::clamp<std::ptrdiff_t>(own + draw.one_of<int>({-2, -1, 1}), 0,
                                                   std::ssize(pipe) - 1)]});
    }
    vary("tube_bwg",
         {good.find("fins") != nullptr ? 16.0
                                       : static_cast<double>(gauges[draw.below(gauges.size())])});
    vary("tube_length", {4.8768, 6.096});
    keep("orientation");
    if (spec.streams.cold.phases) return;
    vary("outlet_spacing_ratio", {});
    vary("shells_in_series", {step("shells_in_series", 1)});
    vary("baffles",
         {step("baffles", -1), step("baffles", 2), std::ceil(1.7 * good.number("baffles"))});
    vary("baffle_cut", {draw.one_of<double>({0.15, 0.3, 0.45})});
    vary("inlet_spacing_ratio", {draw.one_of<double>({0.8, 1.5})});
    vary("sealing_strip_pairs", {static_cast<double>(draw.whole(0, 4))});
}

inline Case single_phase_case(std::uint64_t seed, const std::string& basis, Draw& draw) {
    Case spec = benchmarks::on_basis(benchmarks::random_duty(seed), basis);
    vary_the_model(spec, draw);
    benchmarks::add_random_service(spec, seed);
    return spec;
}

/// Returns a case for a hairpin, the smallest shell, or one or two constructions that are not
/// plain.
inline Case unusual_case(std::uint64_t seed, const std::string& basis, Draw& draw) {
    Case spec = benchmarks::on_basis(benchmarks::random_duty(seed), basis);
    spec.exchanger = "shell_and_tube";
    vary_the_model(spec, draw);
    benchmarks::add_random_service(spec, seed);
    spec.model.shell_side = "bell_delaware";
    const auto ask = [&](const char* key, const char* word) {
        spec.search[key].choices = {std::string{word}};
    };
    const std::uint64_t turn = seed % 8;
    if (turn == 0 || turn == 1) ask("shell_type", "J");
    if (turn == 1 || turn == 2 || turn == 5) ask("baffle_type", "no_tubes_in_window");
    if (turn == 3) ask("shell_type", "F");
    if (turn == 4 || turn == 5) ask("fins", "low");
    if (turn >= 6)
        *spec.streams.hot.mass_flow *= draw.between(1e4, 1e5) / solve_duty(spec.streams).heat;
    if (turn == 6 && basis == "shop") allow(spec, "shell_diameter", {0.154});
    if (turn == 7) {
        spec.exchanger = "hairpin";
        spec.streams.cold.scaling.reset();
        spec.limits.tube_velocity.min = spec.limits.shell_velocity.min = 0.02;
    }
    return spec;
}

inline Case two_phase_case(std::uint64_t seed, const std::string& basis, Draw& draw) {
    Case spec = benchmarks::PhaseDuty{seed}.on_basis(basis);
    benchmarks::add_random_service(spec, seed);
    for (const Side side : both_sides)
        if (draw.chance(0.3)) spec.streams[side].film_factor = draw.between(0.5, 2);
    if (draw.chance(0.3)) spec.limits.overdesign = {0.05, draw.chance(0.5) ? 0.4 : unlimited};
    if (spec.streams.cold.phases) return spec;
    if (draw.chance(0.4)) spec.streams.hot.max_pressure_drop *= draw.between(0.2, 4);
    if (draw.chance(0.4)) spec.streams.hot.pressure_drop_factor = draw.between(0.5, 5);
    if (draw.chance(0.4)) {
        spec.exchanger = draw.one_of<std::string>({"compabloc", "gasketed_plate"});
        return spec;
    }
    spec.model.expansion_joint_above = draw.between(5, 60);
    if (draw.chance(0.3))
        spec.streams.cold.fluid.one_phase.max =
            *spec.streams.cold.outlet_temperature + draw.between(4, 40);
    const bool is_in_tubes = draw.chance(0.4);
    spec.search["tube_side"].choices = {std::string{is_in_tubes ? "hot" : "cold"}};
    if (draw.chance(0.3)) spec.search["orientation"].choices = {std::string{"vertical"}};
    if (draw.chance(0.15)) spec.model.shell_side = "kern";
    if (!is_in_tubes && draw.chance(0.2)) spec.streams.cold.scaling = Scaling{0.3, 8.5, year, {}};
    return spec;
}

}  // namespace hxopt::test
