#include "core/duty/duty.hpp"

#include "core/fluids/aqueous.hpp"
#include "core/fluids/water.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

TEST_CASE("The heat balance supplies any one of the six values") {
    for (int missing = 0; missing < 6; ++missing) {
        std::array<std::optional<double>, 6> values{5, 90, 80, 2.5, 0, 20};
        values[missing].reset();
        const Duty duty = solve_duty(
            {stream(values[0], values[1], values[2]), stream(values[3], values[4], values[5])});
        CHECK(duty.heat == near(200e3, 1e-12));
        CHECK(duty.flows.hot.mass_flow == near(5, 1e-12));
        CHECK(duty.flows.hot.inlet == near(90, 1e-12));
        CHECK(duty.flows.cold.inlet == Approx(0).margin(1e-12));
        CHECK(duty.flows.cold.outlet == near(20, 1e-12));
    }
}

TEST_CASE("Impossible duties are refused by name") {
    const auto solving = [](const Stream& hot, const Stream& cold) { solve_duty({hot, cold}); };
    CHECK_THROWS_WITH(
        solving(stream(1, 100, 25), stream({}, 30, 70)),
        Contains("hot.outlet_temperature = 25 degC: crosses cold.inlet_temperature, 30"));
    CHECK_THROWS_WITH(solving(stream(1, 100, 30), stream({}, 30, 70)),
                      Contains("touches cold.inlet_temperature"));
    CHECK_THROWS_WITH(solving(stream(1, 25, 40), stream({}, 95, 40)), Contains("swapped"));
    CHECK_THROWS_WITH(solving(stream({}, 90, 60), stream({}, 20, 40)),
                      Contains("hot.mass_flow, cold.mass_flow"));
    CHECK_THROWS_WITH(solving(stream(1, 90, 60), stream(1.03, 20, 50)), Contains("within 2 %"));
    CHECK(solve_duty({stream(1, 90, 60), stream(1.019, 20, 50)}).heat == near(120e3, 1e-12));
}

TEST_CASE("Water matches IAPWS-95") {
    struct Point {
        double temperature;
        double pressure;
        Properties expected;
    };
    // The expected values come from python3-iapws 1.5.
    for (const auto& [temperature, pressure, expected] :
         {Point{1, 101325, {999.902, 4216.11, 0.00173102, 0.558183}},
          Point{60, 101325, {983.196, 4184.95, 0.000466035, 0.651}},
          Point{150, 1e6, {917.305, 4305.38, 0.000182745, 0.681373}},
          Point{200, 2e7, {877.965, 4400.16, 0.000139133, 0.674989}}}) {
        const Properties found = water(pressure).at(temperature);
        CHECK(found.density == near(expected.density, 1e-4));
        CHECK(found.specific_heat == near(expected.specific_heat, 2e-3));
        CHECK(found.viscosity == near(expected.viscosity, 1e-3));
        CHECK(found.conductivity == near(expected.conductivity, 5e-3));
    }
    CHECK(water(101325).temperatures.max == near(99.974, 1e-5));
}

TEST_CASE("Water that would boil or freeze is refused") {
    Stream boiling = stream(1, 20, {});
    boiling.fluid = water(101325);
    CHECK_THROWS_WITH(solve_duty({stream(5, 200, 180), boiling}),
                      Contains("single-phase") && Contains("boils"));
    Stream freezing = stream(1, 10, -2);
    freezing.fluid = water(101325);
    CHECK_THROWS_WITH(solve_duty({freezing, stream({}, -20, -10)}), Contains("freezes"));
}

TEST_CASE("Seawater and glycol match other sources") {
    // The density and heat capacity are those of IAPWS 2008 (python3-iapws), at 35 g/kg and 20
    // degC.
    const Properties sea = seawater(0.035, 101325).at(20);
    CHECK(sea.density == near(1024.64, 1e-3));
    CHECK(sea.specific_heat == near(3996.9, 3e-3));
    CHECK(sea.conductivity == near(0.5938, 0.03));
    // Each solution must equal water when it has no solute.
    const Properties pure = water(101325).at(30);
    for (const Fluid& fluid :
         {seawater(0, 101325), aqueous_solution(Solute::ethylene_glycol, 0, 101325)}) {
        CHECK(fluid.at(30).density == near(pure.density, 2e-3));
        CHECK(fluid.at(30).specific_heat == near(pure.specific_heat, 5e-3));
        CHECK(fluid.at(30).viscosity == near(pure.viscosity, 0.01));
        CHECK(fluid.at(30).conductivity == near(pure.conductivity, 0.01));
    }
    CHECK(aqueous_solution(Solute::ethylene_glycol, 0.5, 101325).temperatures.min ==
          Approx(-36).margin(1));
    CHECK_THROWS_AS(aqueous_solution(Solute::ethylene_glycol, 0.7, 101325), InputError);
}

TEST_CASE("A property table follows Andrade's law and integrates the specific heat") {
    const auto viscosity = [](double t) { return 1e-6 * std::exp(3000 / (t + zero_celsius)); };
    const Fluid oil = tabulated_fluid(
        {{120, {800, 2400, viscosity(120), 0.12}}, {20, {860, 2000, viscosity(20), 0.13}}});
    CHECK(oil.at(55).viscosity == near(viscosity(55), 1e-12));
    CHECK(oil.mean_specific_heat(20, 70) == near(2100, 1e-12));
    Stream hot = stream(1, 130, 60);
    hot.fluid = oil;
    CHECK_THROWS_WITH(solve_duty({hot, stream({}, 20, 30)}),
                      Contains("the property table ends at 120"));
}

}  // namespace
}  // namespace hxopt::test
