// The check values for case K, a kerosene cooler, were worked out independently of this code. The
// check values of the effectiveness come from the ht library.
#include "core/laws/effectiveness.hpp"
#include "core/rating/prediction.hpp"
#include "core/shell_and_tube/geometry/low_fins.hpp"
#include "core/shell_and_tube/reporting/model.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

Case kerosene_case() {
    return case_of(stream(5.5, 150, 120, {730, 2470, 4e-4, 0.132}), stream({}, 30, 40));
}

Design case_k() {
    return with({},
                {{"shell_diameter", 0.54},
                 {"tube_od", 0.0254},
                 {"tube_pitch", 0.03175},
                 {"layout", 90},
                 {"tube_bwg", 14},
                 {"tube_count", 158},
                 {"tube_passes", 2},
                 {"tube_length", 36 * 0.127 + 0.1},
                 {"tubesheet_thickness", 0.05},
                 {"baffles", 35},
                 {"baffle_cut", 0.25},
                 {"bundle_clearance", 0.035},
                 {"baffle_clearance", 0.005},
                 {"tube_clearance", 0.0008}},
                {{"tube_side", "cold"}});
}

Rating rated(const Case& spec, const Design& design) {
    return rate_case(shell_and_tube::model(), spec, design);
}

TEST_CASE("Each construction gives its check values on case K") {
    const auto [design, film, drop] = GENERATE(table<Design, double, double>(
        {{case_k(), 642.181, 2817.88},
         {with(case_k(), {}, {{"shell_type", "F"}}), 974.569, 21036.2},
         {with(case_k(), {}, {{"shell_type", "J"}}), 423.341, 390.332},
         {with(case_k(), {{"tube_count", 107}}, {{"baffle_type", "no_tubes_in_window"}}), 641.618,
          1854.12},
         {with(case_k(), {}, {{"fins", "low"}}), 678.207, 2887.73}}));
    const StreamRating shell = rated(kerosene_case(), design).streams.hot;
    // The fins' effective diameter is tabulated to four figures.
    const double rounding = design.find("fins") != nullptr ? 5e-4 : 1e-5;
    CHECK(shell.film_coefficient == near(film, rounding));
    CHECK(shell.pressure_drop - shell.nozzle_pressure_drop == near(drop, rounding));
}

TEST_CASE("A J shell has ht's effectiveness, and survives its singular ratios") {
    CHECK(divided_flow_effectiveness(2, 0.8, true) == near(0.626087, 1e-6));
    CHECK(divided_flow_effectiveness(2, 0.8, false) == near(0.603252, 1e-6));
    // The model takes four tube passes as two, so it is only near the value for four.
    CHECK(divided_flow_effectiveness(2, 0.8, false) == near(0.603048, 4e-4));
    for (const bool one_pass : {true, false}) {
        CHECK(divided_flow_effectiveness(1, 2, one_pass) ==
              near(divided_flow_effectiveness(1, 2 + 1e-7, one_pass), 1e-6));
        CHECK(divided_flow_effectiveness(1, 1e-6, one_pass) == near(1 - std::exp(-1.0), 1e-6));
        CHECK(1e6 * divided_flow_effectiveness(1e-6, 1e6, one_pass) ==
              near(1 - std::exp(-1.0), 1e-5));
    }
}

TEST_CASE("A long baffle's leak gives the exact solution of the four streams") {
    for (const auto& [leak, effectiveness] :
         {std::pair{0.0, 0.710909}, std::pair{0.02, 0.707583}, std::pair{0.1, 0.694746}})
        CHECK(counterflow_ntu(effectiveness, 0.8) /
                  long_baffle_f_factor(effectiveness, 0.8, leak / 2) ==
              near(2.0, 1e-5));
    CHECK(long_baffle_f_factor(0.5, 1.0, 0.0) == 1.0);
}

TEST_CASE("Low fins have Schmidt's efficiency, which is near the exact one") {
    const shell_and_tube::LowFins& fins = *shell_and_tube::low_fins_for(0.01905);
    CHECK(fins.efficiency(1000, 50) == near(0.910911, 1e-5));
    CHECK(fins.efficiency(1000, 16.5) == near(0.777962, 1e-5));
    CHECK(fins.efficiency(1000, 50) == near(0.913278, 0.003));
    const Rating finned = rated(kerosene_case(), with(case_k(), {}, {{"fins", "low"}}));
    CHECK(finned.area == near(158 * 36 * 0.127 * 0.207, 1e-9));
    CHECK(detail(finned, "tube_bore") == near(0.02223 - 2 * 0.002108, 1e-9));
}

TEST_CASE("Predicted outlets of J and F shells, stated back, leave no overdesign") {
    Draw draw{18};
    for (int trial = 0; trial < 60; ++trial) {
        CAPTURE(trial);
        const bool is_divided = trial % 2 == 0;
        const Design design = with(case_k(),
                                   {{"tube_passes", is_divided ? draw.one_of<double>({1, 2, 4})
                                                               : draw.one_of<double>({2, 4})},
                                    {"shells_in_series", draw.whole(1, 3)}},
                                   {{"shell_type", is_divided ? "J" : "F"},
                                    {"tube_side", draw.chance(0.5) ? "hot" : "cold"}});
        Case spec = case_of(stream(draw.between(8, 60), 150, {}, {730, 2470, 4e-4, 0.132}),
                            stream(draw.between(8, 60), 30, {}));
        const Rating predicted = rated(spec, design);
        spec.streams.hot.outlet_temperature = predicted.streams.hot.flow.outlet;
        CHECK(rated(spec, design).overdesign == Approx(0).margin(1e-6));
        CHECK(predicted.effectiveness <
              counterflow_effectiveness(predicted.ntu, SolvedCase{spec}.duty().capacity_ratio));
    }
}

TEST_CASE("A J shell's F does not jump where its duty is first cut into zones") {
    const auto f_factor = [](double viscosity_ratio) {
        Case spec = case_of(stream(5.5, 150, 90), stream({}, 30, 90));
        spec.streams.hot.fluid = tabulated_fluid(
            {{0, {730, 2470, 4e-4 * viscosity_ratio, 0.132}}, {200, {730, 2470, 4e-4, 0.132}}});
        const Design divided = with(case_k(), {{"tube_passes", 1}}, {{"shell_type", "J"}});
        return std::pair{rated(spec, divided).f_factor, SolvedCase{spec}.duty().is_zoned()};
    };
    REQUIRE((!f_factor(1).second && f_factor(30).second));
    CHECK(f_factor(30).first == near(f_factor(1).first, 1e-4));
}

TEST_CASE("Constructions that are not modelled are refused by name") {
    const auto refusal = [](Numbers numbers, Words words) {
        return rated(kerosene_case(), with(case_k(), numbers, words));
    };
    CHECK_THROWS_WITH(refusal({{"baffles", 34}}, {{"shell_type", "J"}}), Contains("odd"));
    CHECK_THROWS_WITH(refusal({{"tube_passes", 1}}, {{"shell_type", "F"}}), Contains("2 or 4"));
    CHECK_THROWS_WITH(refusal({}, {{"shell_type", "F"}, {"baffle_type", "no_tubes_in_window"}}),
                      Contains("design.baffle_type"));
    CHECK_THROWS_WITH(refusal({{"baffle_cut", 0.45}}, {{"baffle_type", "no_tubes_in_window"}}),
                      Contains("design.tube_count"));
    CHECK_THROWS_WITH(refusal({{"tube_od", 0.02}}, {{"fins", "low"}}), Contains("design.fins"));
}

}  // namespace
}  // namespace hxopt::test
