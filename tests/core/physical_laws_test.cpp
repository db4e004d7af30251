#include "core/fluids/water.hpp"
#include "core/hairpin/hairpin_model.hpp"
#include "core/plate/plate_model.hpp"
#include "core/rating/prediction.hpp"
#include "core/shell_and_tube/reporting/model.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

std::pair<const ExchangerModel*, Design> random_exchanger(Draw& draw) {
    if (draw.chance(0.15)) {
        const bool is_double_pipe = draw.chance(0.5);
        return {&hairpin::model(), with({},
                                        {{"outer_bore", draw.between(0.1, 0.2)},
                                         {"tube_od", is_double_pipe ? 0.0889 : 0.01905},
                                         {"tube_count", is_double_pipe ? 1 : 8},
                                         {"tube_bwg", 14},
                                         {"tube_length", draw.between(1, 9)},
                                         {"units_in_series", draw.whole(1, 8)},
                                         {"units_in_parallel", draw.whole(1, 8)}},
                                        {{"tube_side", draw.chance(0.5) ? "hot" : "cold"}})};
    }
    if (draw.chance(0.5))
        return {&shell_and_tube::model(),
                with({},
                     {{"table_option", draw.one_of<double>({1, 3, 8, 11, 17, 22})},
                      {"shell_diameter", draw.one_of<double>({0.305, 0.54, 0.991})},
                      {"tube_passes", draw.one_of<double>({2, 4})},
                      {"tube_bwg", 16},
                      {"tube_length", draw.between(1, 9)},
                      {"baffles", draw.whole(1, 40)},
                      {"baffle_cut", draw.between(0.15, 0.45)},
                      {"inlet_spacing_ratio", draw.between(1, 1.5)},
                      {"sealing_strip_pairs", draw.whole(0, 4)},
                      {"shells_in_series", draw.whole(1, 4)},
                      {"shells_in_parallel", draw.whole(1, 3)}},
                     {{"tube_side", draw.chance(0.5) ? "hot" : "cold"}})};
    const Design pack = with({}, {{"plates", draw.whole(15, 300)},
                                  {"plate_width", draw.between(0.2, 1)},
                                  {"chevron_angle", draw.between(30, 70)},
                                  {"hot_passes", draw.whole(1, 5)},
                                  {"cold_passes", draw.whole(1, 5)},
                                  {"units_in_series", draw.whole(1, 2)},
                                  {"units_in_parallel", draw.whole(1, 3)}});
    if (draw.chance(0.5)) return {&plate::compabloc(), pack};
    return {&plate::gasketed(), with(pack, {{"plate_length", draw.between(0.5, 1.5)}})};
}

Stream random_stream(Draw& draw, double inlet) {
    Stream made = stream(draw.between(0.5, 200), inlet, {},
                         {draw.between(600, 1200), draw.between(1500, 4200), draw.between(2e-4, 2),
                          draw.between(0.1, 0.7)});
    if (draw.chance(0.3)) made.fluid = water(1e6);
    made.fouling = draw.between(1e-5, 1e-3);
    return made;
}

void check_laws(std::uint64_t seed, int trials) {
    Draw draw{seed};
    for (int trial = 0; trial < trials; ++trial) {
        CAPTURE(trial);
        const auto [model, design] = random_exchanger(draw);
        Case spec = case_of(random_stream(draw, draw.between(70, 170)),
                            random_stream(draw, draw.between(5, 60)));
        const Rating rating = rate_case(*model, spec, design);
        const Flow& hot = rating.streams.hot.flow;
        const Flow& cold = rating.streams.cold.flow;
        CHECK(hot.mass_flow * hot.fluid.specific_heat * (hot.inlet - hot.outlet) ==
              near(rating.duty, 1e-9));
        CHECK(cold.mass_flow * cold.fluid.specific_heat * (cold.outlet - cold.inlet) ==
              near(rating.duty, 1e-9));
        CHECK(hot.outlet > cold.inlet);
        CHECK(cold.outlet < hot.inlet);
        CHECK(Range{cold.mean(), hot.mean()}.contains(rating.wall_temperature));
        CHECK(rating.u_fouled * rating.required_area * rating.f_factor * rating.lmtd ==
              near(rating.duty, 1e-6));
        CHECK(rating.u_clean <
              std::min(rating.streams.hot.film_coefficient, rating.streams.cold.film_coefficient));
        CHECK(rating.u_fouled < rating.u_clean);
        for (const Side side : both_sides)
            CHECK(rating.streams[side].pressure_drop > rating.streams[side].nozzle_pressure_drop);
        if (rating.f_factor < 0.8 || rating.effectiveness > 0.99) continue;

        // The same exchanger has no overdesign when it is asked for the predicted duty.
        spec.streams.hot.outlet_temperature = hot.outlet;
        const Rating again = rate_case(*model, spec, rating.design);
        CHECK(again.overdesign == Approx(0).margin(1e-6));
        spec.streams.cold.fouling *= 2;
        CHECK(rate_case(*model, spec, rating.design).overdesign < again.overdesign);
    }
}

TEST_CASE("Every model keeps the first and second laws, and its printed numbers agree") {
    check_laws(4, 16);
}

TEST_CASE("Every model keeps the laws for many more exchangers", "[long]") {
    check_laws(3, 300);
}

TEST_CASE("A stream's factors scale its own film and drop, and the stated margins hold") {
    Draw draw{8};
    for (int trial = 0; trial < 60; ++trial) {
        CAPTURE(trial);
        const auto [model, design] = random_exchanger(draw);
        Case spec =
            case_of(stream(draw.between(5, 50), 100, 97), stream(draw.between(5, 50), 20, {}));
        spec.model.itemises_end_losses = spec.model.lays_out_tubes = draw.chance(0.5);
        const Side side = draw.chance(0.5) ? Side::hot : Side::cold;
        spec.streams[side].max_pressure_drop = 1e6;
        const Rating plain = rate_case(*model, spec, design);
        const double film = spec.streams[side].film_factor = draw.between(0.3, 3);
        const double drop = spec.streams[side].pressure_drop_factor = draw.between(0.3, 3);
        const Rating scaled = rate_case(*model, spec, plain.design);
        for (const Side each : both_sides) {
            const StreamRating& before = plain.streams[each];
            const StreamRating& after = scaled.streams[each];
            CHECK(after.film_coefficient ==
                  near(before.film_coefficient * (each == side ? film : 1), 1e-12));
            CHECK(after.pressure_drop ==
                  near(before.pressure_drop * (each == side ? drop : 1), 1e-12));
        }
        const auto margin = plain.film_margin(side);
        REQUIRE(margin.has_value() == (plain.overdesign >= 0.0));
        spec.streams[side].film_factor = 1 - margin.value_or(0.0);
        spec.streams[side].pressure_drop_factor = 1 + plain.pressure_drop_margin(side).value();
        const Rating spent = rate_case(*model, spec, plain.design);
        CHECK(spent.overdesign == Approx(std::min(plain.overdesign, 0.0)).margin(1e-9));
        CHECK(spent.streams[side].pressure_drop == near(1e6, 1e-12));
        if (!margin) continue;
        spec.streams[side].film_factor = 1.0;
        const Side outside = design.optional_word("tube_side") == "hot" ? Side::cold : Side::hot;
        spec.streams[outside].fouling = plain.fouling_allowance();
        CHECK(rate_case(*model, spec, plain.design).overdesign == Approx(0).margin(1e-9));
    }
}

}  // namespace
}  // namespace hxopt::test
