#include "benchmarks/random_table.hpp"
#include "core/duty/profile_builder.hpp"
#include "core/laws/effectiveness.hpp"
#include "core/plate/plate_model.hpp"
#include "core/plate/slices.hpp"
#include "core/rating/prediction.hpp"
#include "core/shell_and_tube/correlations/shell_passes.hpp"
#include "core/shell_and_tube/reporting/model.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

/// Marched holds a stream's temperature at equal steps of heat. It finds them only by adding up the
/// specific heat over small steps of temperature.
struct Marched {
    static constexpr int steps = 2000;

    Marched(const Stream& of, double mass_flow, double hotter, double colder) {
        constexpr int fine = 20000;
        std::vector<double> enthalpy{0.0};
        for (int i = 0; i < fine; ++i)
            enthalpy.push_back(
                enthalpy.back() +
                mass_flow * of.fluid.at(std::lerp(hotter, colder, (i + 0.5) / fine)).specific_heat *
                    (hotter - colder) / fine);
        heat = enthalpy.back();
        for (int step = 0, i = 0; step < steps; ++step) {
            const double wanted = heat * (step + 0.5) / steps;
            while (enthalpy[i + 1] < wanted) ++i;
            temperature.push_back(
                std::lerp(hotter, colder,
                          (i + (wanted - enthalpy[i]) / (enthalpy[i + 1] - enthalpy[i])) / fine));
        }
    }

    double heat = 0.0;
    std::vector<double> temperature;
};

/// Returns the area for counterflow, as the sum of heat over flux. Each step takes its film
/// coefficients from a rating with the local properties held constant, and iterates its wall
/// temperature to convergence.
double marched_area(const ExchangerModel& model, const Case& spec, const Rating& rating,
                    const PerSide<Marched*>& curves) {
    const bool has_tubes = rating.design.find("tube_side") != nullptr;
    const double exponent = has_tubes ? 0.14 : 1.0 / 6;
    constexpr int steps_per_rating = 10;
    double area = 0.0;
    PerSide<double> film;
    double between = 0.0;
    for (int step = 0; step < Marched::steps; ++step) {
        if (step % steps_per_rating == 0) {
            Case local = case_of(stream(rating.streams.hot.flow.mass_flow, 60, 59.9),
                                 stream(rating.streams.cold.flow.mass_flow, 20, {}));
            for (const Side side : both_sides) {
                const std::vector<double>& along = curves[side]->temperature;
                local.streams[side].fluid = constant_fluid(
                    spec.streams[side].fluid.at((along[step + 4] + along[step + 5]) / 2));
                local.streams[side].fouling = spec.streams[side].fouling;
            }
            const Section resistances = model.rate(SolvedCase{local}, rating.design).resistances;
            const auto part = [&](std::size_t index) {
                return std::get<double>(resistances.entries[index].value);
            };
            film = {part(0), part(4)};
            between = part(1) + part(2) + part(3);
        }
        const PerSide<double> bulk{curves.hot->temperature[step], curves.cold->temperature[step]};
        PerSide<double> corrected = film;
        for (int round = 0; round < 6; ++round) {
            const double wall =
                std::lerp(bulk.cold, bulk.hot, corrected.cold / (corrected.hot + corrected.cold));
            for (const Side side : both_sides) {
                const Fluid& fluid = spec.streams[side].fluid;
                corrected[side] =
                    film[side] *
                    std::pow(fluid.at(wall).viscosity / fluid.at(bulk[side]).viscosity, exponent);
            }
        }
        area += curves.hot->heat / Marched::steps * (corrected.hot + corrected.cold + between) /
                (bulk.hot - bulk.cold);
    }
    return area;
}

Design one_pass_shell(const char* tube_side, double baffles = 60) {
    return with({},
                {{"table_option", 3},
                 {"shell_diameter", 0.489},
                 {"tube_passes", 1},
                 {"tube_bwg", 16},
                 {"tube_length", 9},
                 {"baffles", baffles},
                 {"baffle_cut", 0.25}},
                {{"tube_side", tube_side}});
}

const Design counterflow_pack =
    with({}, {{"plates", 151}, {"plate_width", 0.6}, {"plate_length", 1.3}, {"chevron_angle", 50}});

Case random_curves(Draw& draw) {
    const double hot_inlet = draw.between(90, 300);
    const double cold_inlet = draw.between(10, 50);
    const auto between_inlets = [&](double low, double high) {
        return std::lerp(cold_inlet, hot_inlet, draw.between(low, high));
    };
    Case spec = case_of(stream(draw.between(10, 80), hot_inlet, between_inlets(0.1, 0.8)),
                        stream({}, cold_inlet, between_inlets(0.1, 0.8)));
    for (const Side side : both_sides) {
        Stream& each = spec.streams[side];
        each.fluid = benchmarks::random_table(draw, {850, 2300, draw.between(3e-4, 1e-2), 0.14},
                                              {*each.inlet_temperature, *each.outlet_temperature});
        each.fouling = draw.chance(0.3) ? 0.0 : 2e-4;
    }
    return spec;
}

void check_against_the_march(std::uint64_t seed, int trials) {
    Draw draw{seed};
    int rated = 0;
    for (int trial = 0; trial < trials; ++trial) {
        CAPTURE(trial);
        const Case spec = random_curves(draw);
        const auto& [hot, cold] = spec.streams;
        Marched hot_curve{hot, *hot.mass_flow, *hot.inlet_temperature, *hot.outlet_temperature};
        Marched cold_curve{cold, 1.0, *cold.outlet_temperature, *cold.inlet_temperature};
        double approach = unlimited;
        for (int step = 0; step < Marched::steps; ++step)
            approach =
                std::min(approach, hot_curve.temperature[step] - cold_curve.temperature[step]);
        const bool has_tubes = draw.chance(0.6);
        const ExchangerModel& model = has_tubes ? shell_and_tube::model() : plate::gasketed();
        const Design design =
            has_tubes ? one_pass_shell(draw.chance(0.5) ? "hot" : "cold", 80) : counterflow_pack;
        if (approach < -0.05)
            CHECK_THROWS_WITH(rate_case(model, spec, design), Contains("cross inside"));
        if (approach < 3.0) continue;
        const Rating rating = rate_case(model, spec, design);
        const Duty duty = solve_duty(spec.streams);
        const Range hot_reynolds = duty.reynolds_range(Side::hot, rating.streams.hot.reynolds);
        const Range cold_reynolds = duty.reynolds_range(Side::cold, rating.streams.cold.reynolds);
        CAPTURE(rating.summary, rating.zones.size(), hot_reynolds.min, hot_reynolds.max,
                cold_reynolds.min, cold_reynolds.max);
        CHECK(rating.duty == near(hot_curve.heat, 1e-5));
        CHECK(rating.streams.cold.flow.mass_flow == near(hot_curve.heat / cold_curve.heat, 1e-5));
        CHECK(rating.minimum_approach == Approx(approach).margin(0.3));
        CHECK(rating.required_area * constraint(rating, Limit::f_factor).value ==
              near(marched_area(model, spec, rating, {&hot_curve, &cold_curve}), 0.01));
        double area = 0.0;
        for (const ZoneRating& zone : rating.zones) {
            area += zone.area;
            CHECK(std::min(zone.inlet.hot - zone.outlet.cold, zone.outlet.hot - zone.inlet.cold) >
                  0.0);
        }
        CHECK(area == near(rating.required_area, 1e-9));
        CHECK(rating.u_fouled * rating.required_area * rating.mean_difference ==
              near(rating.duty, 1e-9));
        ++rated;
    }
    CHECK(2 * rated > trials);
}

TEST_CASE("On random tables the duty and the counterflow area are those of a fine march") {
    check_against_the_march(1, 12);
}

TEST_CASE("On many more tables the duty and the area are those of a fine march", "[long]") {
    check_against_the_march(2, 300);
}

/// Returns a duty of constant properties that is forced into equal zones.
Duty in_many_zones(const Case& spec) {
    Duty duty = solve_duty(spec.streams);
    duty.zones.resize(7, duty.zones.front());
    for (std::size_t zone = 0; zone < 7; ++zone)
        duty.zones[zone].places = {static_cast<double>(zone) / 7,
                                   static_cast<double>(zone + 1) / 7};
    ProfileBuilder profile{duty};
    profile.add({Range{0.0, 1.0}, Range{0.0, 1.0}}, 1.0);
    duty.counterflow = profile.finish(1.0);
    return duty;
}

TEST_CASE("A straight curve in many zones gives F x LMTD") {
    const Duty textbook = in_many_zones(case_of(stream(1, 60, 45), stream({}, 30, 40)));
    CHECK(shell_and_tube::multipass_profile(textbook, Side::cold, 1).f_factor * textbook.lmtd ==
          near(15.8244, 1e-5));
    Draw draw{8};
    for (int trial = 0; trial < 150; ++trial) {
        CAPTURE(trial);
        const Duty duty = in_many_zones(
            case_of(stream(1, 100, 100 - draw.between(5, 85)), stream({}, 0, draw.between(5, 85))));
        const int series = draw.whole(1, 5);
        const double shells =
            multipass_f_factor(duty.effectiveness, duty.capacity_ratio, series).value_or(0.0);
        const double found = shell_and_tube::multipass_profile(
                                 duty, draw.chance(0.5) ? Side::hot : Side::cold, series)
                                 .f_factor;
        if (shells > 0.4 || shells == 0.0) CHECK(found == near(shells, 1e-4));
        const plate::Arrangement plates{
            draw.chance(0.5) ? plate::Contact::crossflow : plate::Contact::alternating,
            {draw.whole(1, 5), draw.whole(1, 5)},
            draw.whole(1, 3)};
        if (const double f = plate::f_factor_of(plates, duty); f > 0.4)
            CHECK(plate::profile_of(plates, duty).f_factor == near(f, 1e-6));
    }
}

TEST_CASE("No result jumps where the number of zones changes") {
    const auto rated = [](const ExchangerModel& model, const Design& design, double variation,
                          bool bends) {
        Case spec = case_of(stream(30, 150, 60), stream({}, 20, 50));
        spec.streams.hot.fluid =
            tabulated_fluid({{0, {850, 2300, 1e-3 * std::exp(bends ? 0.0 : 4 * variation), 0.14}},
                             {160,
                              {850, 2300 * std::exp(bends ? variation : 0.0),
                               1e-3 * std::exp(bends ? 0.0 : -variation), 0.14}}});
        return rate_case(model, spec, design);
    };
    const std::vector<std::pair<const ExchangerModel*, Design>> exchangers{
        {&shell_and_tube::model(), one_pass_shell("hot")},
        {&shell_and_tube::model(), with(one_pass_shell("cold"), {{"tube_passes", 2}})},
        {&plate::compabloc(), with({}, {{"plates", 151},
                                        {"plate_width", 0.75},
                                        {"chevron_angle", 50},
                                        {"hot_passes", 4},
                                        {"cold_passes", 2}})}};
    int changes = 0;
    for (const auto& [model, design] : exchangers) {
        for (const bool bends : {false, true}) {
            for (int step = 0; step < 20; ++step) {
                Range variation{step / 20.0, (step + 1) / 20.0};
                const std::size_t zones = rated(*model, design, variation.min, bends).zones.size();
                if (zones == rated(*model, design, variation.max, bends).zones.size()) continue;
                for (int halving = 0; halving < 14; ++halving) {
                    const double middle = (variation.min + variation.max) / 2;
                    (rated(*model, design, middle, bends).zones.size() == zones ? variation.min
                                                                                : variation.max) =
                        middle;
                }
                const Rating before = rated(*model, design, variation.min, bends);
                const Rating after = rated(*model, design, variation.max, bends);
                CAPTURE(before.summary, bends, zones);
                CHECK(after.required_area == near(before.required_area, 0.005));
                CHECK(after.streams.hot.pressure_drop ==
                      near(before.streams.hot.pressure_drop, 0.005));
                ++changes;
            }
        }
    }
    CHECK(changes > 20);
}

TEST_CASE("Predicted outlets on bent curves keep the second law, and leave no area to spare") {
    Draw draw{9};
    for (int trial = 0; trial < 24; ++trial) {
        CAPTURE(trial);
        Case spec = random_curves(draw);
        spec.streams.cold.mass_flow = *spec.streams.hot.mass_flow * draw.between(0.3, 3);
        spec.streams.hot.outlet_temperature = spec.streams.cold.outlet_temperature = std::nullopt;
        const ExchangerModel& model = trial % 2 == 0 ? shell_and_tube::model() : plate::gasketed();
        const Design design =
            trial % 2 == 0
                ? with(one_pass_shell("hot"),
                       {{"tube_passes", draw.whole(1, 2)}, {"shells_in_series", draw.whole(1, 4)}})
                : with(counterflow_pack,
                       {{"hot_passes", draw.whole(1, 2)}, {"units_in_series", draw.whole(1, 4)}});
        const Rating rating = rate_case(model, spec, design);
        const auto& [hot, cold] = rating.streams;
        const Marched hot_curve{spec.streams.hot, hot.flow.mass_flow, hot.flow.inlet,
                                hot.flow.outlet};
        const Marched cold_curve{spec.streams.cold, cold.flow.mass_flow, cold.flow.outlet,
                                 cold.flow.inlet};
        CHECK(cold_curve.heat == near(hot_curve.heat, 1e-5));
        CHECK(std::equal(hot_curve.temperature.begin(), hot_curve.temperature.end(),
                         cold_curve.temperature.begin(), std::greater{}));
        if (rating.minimum_approach < 1.0 || constraint(rating, Limit::f_factor).value < 0.7)
            continue;
        spec.streams.hot.outlet_temperature = hot.flow.outlet;
        CHECK(rate_case(model, spec, design).overdesign == Approx(0).margin(1e-5));
    }
}

Fluid with_peak(double at, double half_width, double specific_heat) {
    const auto row = [](double temperature, double value) {
        return PropertyRow{temperature, {800, value, 1e-3, 0.14}};
    };
    return tabulated_fluid({row(0, 2000), row(at - half_width, 2000), row(at, specific_heat),
                            row(at + half_width, 2000), row(120, 2000)});
}

TEST_CASE("A narrow peak of specific heat is counted, and a cross inside is refused") {
    Case spec = case_of(stream(10, 100, 40), stream({}, 20, 30));
    spec.streams.hot.fluid = with_peak(73, 2, 1e5);
    CHECK(solve_duty(spec.streams).heat == near(10 * (60 * 2000 + 2 * 98000), 1e-12));
    spec.streams = {stream(10, 100, 40), stream({}, 30, 88)};
    spec.streams.hot.fluid = with_peak(52, 10, 14000);
    spec.streams.cold.fluid = water(1e6);
    CHECK_THROWS_WITH(solve_duty(spec.streams), Contains("cross inside by 8.1 K"));
}

TEST_CASE("A table ends where it jumps from liquid to vapour") {
    const std::vector<PropertyRow> rows{{100, {958, 4216, 2.8e-4, 0.68}},
                                        {135, {931, 4275, 2e-4, 0.68}},
                                        {145, {1.96, 2268, 1.4e-5, 0.029}},
                                        {180, {1.79, 2120, 1.5e-5, 0.032}}};
    Stream steam = stream(1, 179, 135);
    steam.fluid = tabulated_fluid(rows, 179);
    CHECK_THROWS_WITH(solve_duty({steam, stream({}, 15, 70)}),
                      Contains("liquid to vapour between 135 and 145 degC") && Contains("steam"));
    steam.outlet_temperature = 150;
    CHECK(solve_duty({steam, stream({}, 15, 70)}).flows.hot.phase == Phase::gas);
    CHECK_THROWS_WITH(solve_duty({stream(1, 111, 111), stream({}, 50, 60)}), Contains("condenses"));
}

TEST_CASE("One pass with few baffles has the F of so many crossflows") {
    // The capacity rates are equal, and each of two compartments has an NTU of 1. Mason's series
    // then gives each an effectiveness of 0.476222.
    const double each = 0.476222;
    const double whole = 2 * each / (1 + each);
    const Case spec = case_of(stream(30, 100, 100 - 100 * whole), stream(30, 0, {}));
    CHECK(rate_case(shell_and_tube::model(), spec, one_pass_shell("hot", 1)).f_factor ==
          near(whole / (1 - whole) / 2, 1e-5));
    CHECK(rate_case(shell_and_tube::model(), spec, one_pass_shell("hot", 20)).f_factor == 1.0);
    for (const double ratio : {0.001, 0.05, 0.3, 1.0})
        CHECK(shell_and_tube::compartments_f_factor(
                  1.001 / shell_and_tube::enough_compartments(1, ratio), ratio) == 1.0);
}

}  // namespace
}  // namespace hxopt::test
