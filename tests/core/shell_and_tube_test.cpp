#include "core/fluids/water.hpp"
#include "core/rating/prediction.hpp"
#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/mechanical/tube_checks.hpp"
#include "core/shell_and_tube/reporting/model.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

const ExchangerModel& shell_model() {
    return shell_and_tube::model();
}

Rating rate_shell(const Case& spec, const Design& design) {
    return rate_case(shell_model(), spec, design);
}

Case methanol_case() {
    return case_of(stream(27.78, 95, 40, {750, 2840, 0.34e-3, 0.19}),
                   stream({}, 25, 40, {995, 4200, 0.8e-3, 0.59}));
}

Design tabled_design() {
    return with({},
                {{"table_option", 3},
                 {"shell_diameter", 0.686},
                 {"tube_passes", 2},
                 {"tube_bwg", 16},
                 {"tube_length", 6},
                 {"baffles", 14},
                 {"baffle_cut", 0.25}},
                {{"tube_side", "cold"}});
}

double bare_drop(const StreamRating& side) {
    return side.pressure_drop - side.nozzle_pressure_drop;
}

/// Serth, and Shah and Sekulic, take the leakage area round a tube as circumference times gap,
/// where Taborek and hxopt take the whole annulus. Returns the clearance that gives the books'
/// area.
double same_leak_clearance(double tube_od, double clearance) {
    return std::sqrt(tube_od * (tube_od + 2 * clearance)) - tube_od;
}

TEST_CASE("Serth's example 6.1") {
    const Case spec = case_of(stream(5.6699, 199, 121, {784.905, 2470.21, 4.00978e-4, 0.136809}),
                              stream({}, 38, 66));
    const Design design = with({},
                               {{"shell_diameter", 0.48895},
                                {"tube_count", 124},
                                {"tube_od", 0.0254},
                                {"tube_pitch", 0.03175},
                                {"layout", 90},
                                {"tube_bwg", 14},
                                {"tube_passes", 4},
                                {"baffles", 42},
                                {"baffle_cut", 0.2},
                                {"tube_length", 43 * 0.09779},
                                {"tubesheet_thickness", 0},
                                {"bundle_clearance", 0.034036},
                                {"baffle_clearance", 0.0050558},
                                {"tube_clearance", same_leak_clearance(0.0254, 0.0008)},
                                {"sealing_strip_pairs", 0.924}},
                               {{"tube_side", "cold"}});
    const Rating rating = rate_shell(spec, design);
    CHECK(detail(rating, "crossflow_area") == near(0.011729, 1e-4));
    CHECK(rating.streams.hot.reynolds == near(30622, 1e-4));
    for (const auto& [factor, value] :
         Numbers{{"jc", 1.1233}, {"jl", 0.4795}, {"jb", 0.8630}, {"rl", 0.2655}, {"rb", 0.6466}})
        CHECK(detail(rating, factor) == near(value, 3e-4));
    CHECK(rating.streams.hot.film_coefficient == near(937.0, 3e-4));
    CHECK(bare_drop(rating.streams.hot) == near(7101, 3e-4));
    CHECK(detail(rating, "crossflow_pressure_drop") + detail(rating, "window_pressure_drop") +
              detail(rating, "end_pressure_drop") ==
          near(7101, 3e-4));
}

TEST_CASE("Shah and Sekulic's example 8.3") {
    const Case spec =
        case_of(stream(36.3, 65.6, 60.4, {849, 2094, 0.0646, 0.140}), stream(18.1, 32.2, {}));
    const Design design = with({},
                               {{"shell_diameter", 0.336},
                                {"bundle_clearance", 0.015},
                                {"tube_count", 102},
                                {"tube_od", 0.019},
                                {"tube_wall", 0.0012},
                                {"tube_pitch", 0.025},
                                {"layout", 45},
                                {"tube_passes", 2},
                                {"baffles", 14},
                                {"tube_length", 13 * 0.279 + 2 * 0.318},
                                {"tubesheet_thickness", 0},
                                {"baffle_cut", 0.0867 / 0.336},
                                {"inlet_spacing_ratio", 0.318 / 0.279},
                                {"outlet_spacing_ratio", 0.318 / 0.279},
                                {"baffle_clearance", 0.002946},
                                {"tube_clearance", same_leak_clearance(0.019, 0.000794)}},
                               {{"tube_side", "cold"}});
    const Rating rating = rate_shell(spec, design);
    CHECK(rating.streams.hot.reynolds == near(326, 2e-3));
    CHECK(detail(rating, "jc") == near(1.018, 1e-3));
    CHECK(detail(rating, "jl") == near(0.870, 1e-3));
    CHECK(detail(rating, "js") == near(0.989, 1e-3));
    // The tolerance is 3 % because the book's bypass has a strip and a pass lane, which hxopt does
    // not model.
    CHECK(rating.streams.hot.film_coefficient == near(733, 0.03));
}

TEST_CASE("Kern's shell side and the tube side follow their formulas") {
    Case spec = methanol_case();
    spec.model.shell_side = "kern";
    const Rating rating = rate_shell(spec, tabled_design());
    const double flux = 27.78 / (0.686 * (6 - 0.1372) / 15 * 0.25);
    const double diameter = 3.46 * 0.0254 * 0.0254 / (pi * 0.01905) - 0.01905;
    const double reynolds = flux * diameter / 0.34e-3;
    CHECK(rating.streams.hot.film_coefficient ==
          near(0.36 * std::pow(reynolds, 0.55) * std::cbrt(2840 * 0.34e-3 / 0.19) * 0.19 / diameter,
               1e-12));
    CHECK(
        bare_drop(rating.streams.hot) ==
        near(1.79 * std::pow(reynolds, -0.19) * 15 * 0.686 / diameter * flux * flux / 1500, 1e-12));
    const StreamRating& tubes = rating.streams.cold;
    const double bore = 0.01905 - 2 * 0.001651;
    CHECK(tubes.velocity == near(8 * tubes.flow.mass_flow /
                                     (995 * pi * bore * bore * rating.design.number("tube_count")),
                                 1e-12));
    CHECK(bare_drop(tubes) ==
          near((6 / bore / std::pow(0.79 * std::log(tubes.reynolds) - 1.64, 2) + 2.5) * 995 *
                   tubes.velocity * tubes.velocity,
               1e-12));
}

TEST_CASE("Outlets are predicted, and a temperature of 0 is a value") {
    Case spec = case_of(stream(5, 90, {}), stream(5, 0, {}));
    const Design design =
        with(tabled_design(), {{"tube_passes", 1}, {"shell_diameter", 0.254}, {"tube_length", 2}});
    const Rating clean = rate_shell(spec, design);
    spec.streams.hot.fouling = clean.area / 2500 - 1 / clean.u_fouled;
    const Rating rating = rate_shell(spec, design);
    CHECK(rating.duty == near(200e3, 1e-9));
    CHECK(rating.streams.hot.flow.outlet == near(80, 1e-9));
    CHECK(rating.streams.cold.flow.outlet == near(10, 1e-9));
}

TEST_CASE("One multipass shell that cannot do the duty says so") {
    const Case spec = case_of(stream(20, 100, 75), stream({}, 20, 90));
    CHECK_THROWS_WITH(rate_shell(spec, tabled_design()),
                      Contains("one multipass shell cannot") && Contains("= 2 gives F 0.88"));
    CHECK(rate_shell(spec, with(tabled_design(), {{"shells_in_series", 2}})).f_factor ==
          near(0.880, 1e-3));
}

TEST_CASE("Ten times the design flow gives outlets between the inlets, and a warning") {
    Case spec = methanol_case();
    spec.streams = {stream(277.8, 95, {}, spec.streams.hot.fluid.at(0)), stream(688, 25, {})};
    const Rating rating = rate_shell(spec, tabled_design());
    for (const Side side : both_sides)
        CHECK(Range{25, 95}.contains(rating.streams[side].flow.outlet));
    CHECK_THAT(warnings(rating), Contains("outside the range"));
    CHECK_FALSE(rating.feasible());
}

TEST_CASE("No side borrows the other's data") {
    Stream oil = stream(20, 120, 90, {820, 2100, 4e-3, 0.13});
    Stream brine = stream(35, 20, 30, {1100, 3600, 1.5e-3, 0.5});
    oil.fouling = 4e-4;
    brine.fouling = 1e-4;
    oil.design_pressure = 30e5;
    const Rating first = rate_shell(case_of(oil, brine), tabled_design());
    brine.inlet_temperature = 130;
    brine.outlet_temperature = 120;
    oil.inlet_temperature = 30;
    oil.outlet_temperature = 60;
    const Rating swapped =
        rate_shell(case_of(brine, oil), with(tabled_design(), {}, {{"tube_side", "hot"}}));
    for (const Side side : both_sides) {
        CHECK(swapped.streams[opposite(side)].film_coefficient ==
              near(first.streams[side].film_coefficient, 1e-12));
        CHECK(swapped.streams[opposite(side)].pressure_drop ==
              near(first.streams[side].pressure_drop, 1e-12));
    }
    for (const ObjectiveInfo& objective : objective_table)
        CHECK(swapped.objectives[objective.id] == near(first.objectives[objective.id], 1e-12));
    CHECK(swapped.u_fouled == near(first.u_fouled, 1e-12));
}

TEST_CASE("Shells in series add their drops, and in parallel share the flow") {
    const Design pinned =
        with(tabled_design(), {{"shell_nozzle_bore", 0.2}, {"tube_nozzle_bore", 0.25}});
    Case spec = methanol_case();
    const Rating one = rate_shell(spec, pinned);
    *spec.streams.hot.mass_flow *= 2;
    const Rating six =
        rate_shell(spec, with(pinned, {{"shells_in_series", 3}, {"shells_in_parallel", 2}}));
    for (const Objective total :
         {Objective::area, Objective::purchase_cost, Objective::mass, Objective::pumping_power})
        CHECK(six.objectives[total] == near(6 * one.objectives[total], 1e-12));
    CHECK(six.u_fouled == near(one.u_fouled, 1e-12));
}

TEST_CASE("Costs and impact add up from their parts") {
    Case spec = methanol_case();
    spec.economics.purchase_cost = AreaLaw{8000, 259.2, 0.91};
    spec.economics.installation_factor = 2;
    const Rating rating = rate_shell(spec, tabled_design());
    const double kilowatts =
        (27.78 / 750 * rating.streams.hot.pressure_drop +
         rating.streams.cold.flow.mass_flow / 995 * rating.streams.cold.pressure_drop) /
        700;
    const double price = 8000 + 259.2 * std::pow(rating.area, 0.91);
    const double mass = rating.objectives[Objective::mass];
    CHECK(rating.objectives[Objective::purchase_cost] == near(price, 1e-12));
    CHECK(rating.objectives[Objective::total_annual_cost] ==
          near(2 * 0.162745 * price + 800 * kilowatts, 1e-5));
    CHECK(rating.objectives[Objective::eco_indicator] ==
          near(mass * (0.086 - 0.070) + 1760 * kilowatts, 1e-9));
    double parts = 0.0;
    for (const Entry& part : rating.masses.entries) parts += std::get<double>(part.value);
    CHECK(parts == near(mass, 1e-9));
    // A 3/4 in tube of 16 BWG weighs 0.476 lb/ft.
    CHECK(std::get<double>(rating.masses.entries[0].value) ==
          near(0.476 * 1.488 * 6 * rating.design.number("tube_count"), 2e-3));
}

TEST_CASE("A fast shell inlet gets an impingement plate and the reduced count") {
    const Rating slow =
        rate_shell(methanol_case(), with(tabled_design(), {{"shell_nozzle_bore", 0.2}}));
    const Rating fast =
        rate_shell(methanol_case(), with(tabled_design(), {{"shell_nozzle_bore", 0.15}}));
    CHECK(detail_word(slow, "impingement_plate") == "no");
    CHECK(detail_word(fast, "impingement_plate") == "yes");
    CHECK(fast.design.count("tube_count") ==
          tube_counts::look_up(3, 0.686, 2, tube_counts::Fill::reduced)->tubes);
    CHECK(detail_word(fast, "tube_count_source") == "printed");
    CHECK(detail_word(rate_shell(methanol_case(), with(tabled_design(), {{"tube_count", 500}})),
                      "tube_count_source") == "given");
}

TEST_CASE("Each stream is corrected with its own wall viscosity") {
    Case spec = case_of(stream(30, 90, 70), stream(60, 20, {}));
    for (const Side side : both_sides) spec.streams[side].fluid = water(5e5);
    const Rating varying = rate_shell(spec, tabled_design());
    for (const Side side : both_sides)
        spec.streams[side].fluid = constant_fluid(varying.streams[side].flow.fluid);
    const Rating constant = rate_shell(spec, tabled_design());
    for (const Side side : both_sides) {
        const double ratio = varying.streams[side].flow.fluid.viscosity /
                             water(5e5).at(varying.wall_temperature).viscosity;
        CHECK(varying.streams[side].film_coefficient ==
              near(constant.streams[side].film_coefficient * std::pow(ratio, 0.14), 1e-4));
    }
}

TEST_CASE("A fixed tubesheet gets a priced expansion joint when its metals differ too much") {
    Case spec = case_of(stream(20, 250, 200, {800, 2400, 1e-3, 0.12}), stream({}, 25, 40));
    const Rating with_joint = rate_shell(spec, tabled_design());
    CHECK(detail_word(with_joint, "expansion_joint") == "yes");
    CHECK(detail_word(rate_shell(spec, with(tabled_design(), {{"table_option", 8}})),
                      "expansion_joint") == "no");
    spec.model.expansion_joint_above = 500;
    CHECK(with_joint.objectives[Objective::purchase_cost] >
          1.25 * rate_shell(spec, tabled_design()).objectives[Objective::purchase_cost]);
}

TEST_CASE("The expansion joint answers to the worst shell of a series") {
    const Case spec = case_of(stream(20, 200, 50), stream({}, 25, 40));
    const Design pinned = with(tabled_design(), {{"tube_passes", 1}});
    const double one = detail(rate_shell(spec, pinned), "metal_temperature_difference");
    const double two = detail(rate_shell(spec, with(pinned, {{"shells_in_series", 2}})),
                              "metal_temperature_difference");
    CHECK(two / one == near((160 + std::sqrt(160.0 * 25)) / (160 + 25), 1e-12));
    CHECK(detail_word(rate_shell(methanol_case(), with(pinned, {{"table_option", 17}})),
                      "expansion_joint") == "yes");
}

TEST_CASE("What the model cannot show is warned of") {
    const auto warned = [](const Stream& hot, const Stream& cold, Numbers changes) {
        return warnings(rate_shell(case_of(hot, cold), with(tabled_design(), changes)));
    };
    CHECK_THAT(warned(stream(20, 90, 60, {900, 2000, 0.2, 0.13}), stream({}, 25, 35), {}),
               Contains("no wall correction"));
    CHECK_THAT(warned(stream(20, 0, -20), stream({}, -90, -70), {}), Contains("brittle"));

    CHECK_THAT(warned(stream(20, 90, 60), stream({}, 25, 35), {{"table_option", 8}}),
               Contains("full support plate"));
    CHECK_THAT(warned(stream(20, 90, 60), stream({}, 25, 35), {{"baffles", 50}}),
               Contains("narrower than the shell nozzle"));
    CHECK_THAT(warned(stream(20, 90, 60), stream({}, 25, 35), {{"tube_bwg", 20}}),
               Contains("thinner than"));
    Stream dirty = stream(20, 90, 60);
    dirty.fouling = 6e-4;
    CHECK_THAT(warned(dirty, stream({}, 25, 35), {}), Contains("shell side cannot be cleaned"));
}

TEST_CASE("Cleaning, tube wall, span and vibration are limits") {
    Case spec = methanol_case();
    spec.streams.hot.cleanable = spec.streams.cold.cleanable = true;
    const auto meets = [&](Limit limit, Numbers changes) {
        return constraint(rate_shell(spec, with(tabled_design(), changes)), limit).met();
    };
    CHECK(meets(Limit::tube_cleaning, {}));
    CHECK_FALSE(meets(Limit::tube_cleaning, {{"table_option", 1}}));
    CHECK_FALSE(meets(Limit::tube_cleaning, {{"table_option", 8}}));
    CHECK_FALSE(meets(Limit::shell_cleaning, {{"table_option", 18}}));
    for (const double option : {16, 19, 21, 6})
        CHECK(meets(Limit::shell_cleaning, {{"table_option", option}, {"layout", 90}}));
    CHECK(meets(Limit::unsupported_span, {{"baffles", 7}}));
    CHECK_FALSE(meets(Limit::unsupported_span, {{"baffles", 6}}));
    CHECK(meets(Limit::fluid_elastic_ratio, {}));
    *spec.streams.hot.mass_flow *= 5;
    CHECK_FALSE(meets(Limit::fluid_elastic_ratio, {{"baffles", 7}}));
    CHECK(meets(Limit::window_velocity, {{"baffle_cut", 0.45}}));
    CHECK_FALSE(meets(Limit::window_velocity, {{"baffle_cut", 0.15}}));
    spec.streams.cold.design_pressure = 100e5;
    CHECK(meets(Limit::tube_wall, {}));
    CHECK_FALSE(meets(Limit::tube_wall, {{"tube_bwg", 20}}));
}

TEST_CASE("An empty tube in a vacuum vibrates as a pinned beam") {
    shell_and_tube::Bundle bundle;
    bundle.tube.od = 0.01905;
    bundle.tube_pitch = 0.0254;
    bundle.tube.wall = 0.001651;
    bundle.tube_material = find_tube_material("carbon_steel");
    Flow nothing;
    nothing.fluid.density = 1e-9;
    const double radius_of_gyration = std::hypot(0.01905, bundle.tube.bore()) / 4;
    CHECK(shell_and_tube::tube_beam(bundle, nothing, nothing, {},
                                    bundle.tube_material->elastic_modulus)
              .frequency_times_span_squared ==
          near(pi / 2 * radius_of_gyration * std::sqrt(200e9 / 7850), 1e-9));
}

TEST_CASE("A gas is limited by momentum flux, and warned of a large pressure drop") {
    Case spec = case_of(stream(3, 150, 60, {1.2, 1010, 2.1e-5, 0.03}), stream({}, 25, 40));
    const Rating rating = rate_shell(spec, tabled_design());
    CHECK(1.2 * std::pow(constraint(rating, Limit::shell_velocity).allowed.max, 2) ==
          near(2250, 1e-9));
    CHECK_THAT(warnings(rating), Contains("of the stream's absolute pressure"));
}

TEST_CASE("Designs that cannot be built are refused") {
    const auto refusal = [](Numbers changes, const std::string& words) {
        CHECK_THROWS_WITH(rate_shell(methanol_case(), with(tabled_design(), changes)),
                          Contains(words));
    };
    refusal({{"tube_count", 5000}}, "that fit this shell");
    refusal({{"tube_od", 0.0254}}, "table_option 3 has 19.05 mm");
    refusal({{"layout", 90}}, "design.layout");
    refusal({{"shell_diameter", 0.7}}, "design.shell_diameter");
    refusal({{"tube_length", 0.12}}, "tubesheets");
    refusal({{"tube_passes", 3}, {"tube_count", 400}}, "must be 1 or even");
}

}  // namespace
}  // namespace hxopt::test
