#include "studies/cooling.hpp"

#include "core/base/roots.hpp"
#include "core/fluids/water.hpp"
#include "core/plate/plate_model.hpp"
#include "core/rating/prediction.hpp"
#include "core/shell_and_tube/reporting/model.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

/// Solves for the thickness as the thesis of Martínez Castañeda (2022) does, by taking the final
/// rate of growth for the whole time.
double algebraic_thickness(const ScaleGrowth& growth, double surface, double time) {
    return find_root(
        [&](double thickness) { return growth.rate(thickness, surface) * time - thickness; }, 0.0,
        0.01);
}

TEST_CASE("The scaling law reproduces its check points") {
    for (const auto& cells : data_rows("caco3_model_check_points.csv")) {
        const auto at = [&](std::size_t column) { return std::stod(cells[column]); };
        const ScaleGrowth growth{{at(7), at(6), year, {}}, {at(0), at(1), at(2), at(3), at(5)}};
        CHECK(growth.friction(0) == near(at(9), 1e-3));
        CHECK(growth.deposition(0, at(4)) == near(at(13), 1e-3));
        CHECK(algebraic_thickness(growth, at(4), year) / 1.5 == near(at(15), 0.01));
        CHECK(growth.thickness_after(year, [&](double) { return at(4); }) / 1.5 ==
              near(at(16), 0.01));
    }
}

TEST_CASE("The scaling law gives the seven coolers' published thicknesses") {
    const std::vector<std::array<double, 5>> coolers{
        // Each row has the velocity; the bulk, wall and solubility temperatures; and the thickness
        // in microns.
        {2.110, 36.14, 43.01, 44.71, 3.213}, {2.296, 37.55, 48.10, 47.77, 5.499},
        {2.600, 34.91, 52.96, 42.44, 8.508}, {2.626, 37.50, 54.13, 47.85, 9.504},
        {2.113, 38.15, 49.02, 49.19, 6.911}, {2.624, 36.88, 48.09, 46.55, 4.594},
        {2.276, 36.12, 44.23, 44.81, 3.417}};
    for (const auto& [velocity, bulk, wall, solubility, microns] : coolers) {
        const Properties fluid = water(atmosphere).at(bulk);
        const ScaleGrowth growth{{},
                                 {velocity, 0.0218, fluid.density, fluid.viscosity, solubility}};
        CHECK(algebraic_thickness(growth, wall, 0.2 * year) * 1e6 == near(microns, 0.02));
    }
}

TEST_CASE("Soft water lays no scale") {
    const ScaleGrowth growth{{0.05, 9, year, {}}, {1.5, 0.0218, 992, 6.5e-4, 45}};
    CHECK(growth.thickness_after(year, [](double) { return 70.0; }) == 0.0);
}

TEST_CASE("Scale adds to the fixed fouling and the drop, in tubes only") {
    Case spec = case_of(stream(30, 95, 60), stream({}, 30, 45));
    spec.streams.cold.fouling = 1e-4;
    const Design design = with({},
                               {{"table_option", 3},
                                {"shell_diameter", 0.54},
                                {"tube_passes", 2},
                                {"tube_bwg", 16},
                                {"tube_length", 5},
                                {"baffles", 12},
                                {"baffle_cut", 0.25}},
                               {{"tube_side", "cold"}});
    const Rating clean = rate_case(shell_and_tube::model(), spec, design);
    spec.streams.cold.scaling = Scaling{0.75, 9, year, {}};
    const Rating scaled = rate_case(shell_and_tube::model(), spec, design);
    CHECK(scaled.streams.cold.fouling == near(1e-4 + detail(scaled, "thickness") / 1.5, 1e-12));
    CHECK(scaled.overdesign < clean.overdesign);
    CHECK(scaled.streams.cold.pressure_drop > clean.streams.cold.pressure_drop);
    CHECK_THAT(warnings(scaled), Contains("uncertain by a factor of about 3"));
    // The surface is hotter than the water by the heat flux over the film coefficient.
    const double flux =
        scaled.u_fouled * scaled.f_factor * scaled.lmtd * 0.01905 / detail(scaled, "tube_bore");
    CHECK(detail(scaled, "surface_temperature_degC") ==
          near(37.5 + flux / scaled.streams.cold.film_coefficient, 1e-9));
    CHECK_THROWS_WITH(
        rate_case(shell_and_tube::model(), spec, with(design, {}, {{"tube_side", "hot"}})),
        Contains("must be in the tubes"));
    CHECK_THROWS_WITH(
        rate_case(plate::compabloc(), spec,
                  with({}, {{"plates", 99}, {"plate_width", 0.5}, {"chevron_angle", 45}})),
        Contains("turbulent flow in tubes only"));
}

TEST_CASE("The tower gives the Merkel example and closes its water balance") {
    cooling::Tower tower;
    const cooling::TowerSize size = cooling::size_tower(tower, {160, 50.4, 28.48, 150e3});
    CHECK(size.merkel == near(1.52, 0.02));
    CHECK(size.fill_height == near(5, 0.06));
    CHECK(size.make_up ==
          near(3 * (size.blowdown + size.drift), 1e-12));  // The salt must balance at three cycles.
    CHECK(size.evaporation * 2.42e6 ==
          near(160 * 4186 * (50.4 - 28.48), 0.2));  // Most of the heat is latent.
    tower.air_pressure = 80e3;
    CHECK(cooling::merkel_number(tower, 50.4, 28.48) == near(1.13, 0.02));
    CHECK_THROWS_WITH(cooling::size_tower(tower, {160, 40, 22, 0}), Contains("cannot reach"));
    tower.water_to_air = 4;
    CHECK_THROWS_WITH(cooling::merkel_number(tower, 50, 28), Contains("saturates"));
}

TEST_CASE("The upgrade options add up as published") {
    cooling::Upgrade upgrade;
    upgrade.added_heat = 3 * 1289e3;
    upgrade.air_temperature = 36.9;
    upgrade.tower_price = 85e3;
    upgrade.tower_other_costs = 8910 + 15000;
    upgrade.chiller.other_costs = 8910 + 1050 + 5940;
    Economics economics;
    economics.hours_per_year = 12 * 720;
    economics.electricity_price = 0.0755;
    const auto options = cooling::upgrade_options(upgrade, {}, {160, 46, 28, 0}, 12e6, economics);
    CHECK(options[0].investment() == near(108.9e3, 1e-3));
    CHECK(options[2].investment() == near(955.3e3, 1e-4));
    CHECK(options[2].units == 3);
    CHECK(options[2].electricity_cost / 12 == near(70.77e3, 0.015));
    CHECK_THAT(options[1].objection.in_si(), Contains("46.9 degC"));
    CHECK(options[0].water_cost == near(options[0].water * 3.6 * 8640 * 1.161, 1e-12));
}

}  // namespace
}  // namespace hxopt::test
