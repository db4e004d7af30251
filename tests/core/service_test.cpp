#include <catch2/catch.hpp>

#include "core/fluids/named_fluids.hpp"
#include "core/fluids/substance.hpp"
#include "core/materials/service_limits.hpp"
#include "core/plate/pack_practice.hpp"
#include "core/plate/plate_service.hpp"
#include "core/rating/service_screen.hpp"
#include "core/shell_and_tube/mechanical/acoustics.hpp"
#include "core/shell_and_tube/mechanical/expansion.hpp"
#include "core/shell_and_tube/mechanical/fit_for_service.hpp"
#include "core/shell_and_tube/mechanical/kettle.hpp"
#include "core/shell_and_tube/mechanical/thicknesses.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

namespace tubular = shell_and_tube;

// The expected values were worked out from the published equations, apart from this code.

const TubeMaterial& metal_named(const char* name) {
    return *find_tube_material(name);
}

Approx within(double value, double margin) {
    return Approx(value).epsilon(0).margin(margin);
}

Stream named_stream(const char* name, double inlet, std::optional<double> outlet, double pressure) {
    Stream made = stream(outlet ? 1.0 : 1e3, inlet, outlet);
    made.pressure = pressure;
    made.fluid = fluid_named(name).make({pressure, inlet});
    return made;
}

/// The hot fluid is cooled by 5 K, and the cold one hardly warms.
Case screened_case(const char* hot, double hottest, const char* cold, double pressure = 20e5) {
    Case spec = case_of(named_stream(hot, hottest, hottest - 5, pressure),
                        named_stream(cold, 20, std::nullopt, 20e5));
    spec.practice.screens_service = true;
    for (const TubeMaterial& each : tube_materials())
        spec.practice.tube_metals.emplace_back(each.metal.name);
    return spec;
}

std::string gasket_of(const char* hot, double design_temperature, const char* cold,
                      double pressure = 20e5) {
    const plate::Gasket* gasket = plate::suitable_gasket(
        SolvedCase{screened_case(hot, design_temperature - 25, cold, pressure)});
    return gasket == nullptr ? "none" : std::string{gasket->name};
}

}  // namespace

TEST_CASE("The limits of a metal in hydrogen, sulfur, oxygen and caustic") {
    CHECK(hottest_in_hydrogen(carbon_steel(), 10e5) == within(197.5, 0.5));
    CHECK(hottest_in_hydrogen(carbon_steel(), 81e5) == within(177, 0.5));
    CHECK(hottest_in_hydrogen(metal_named("cr_mo_1_25").metal, 81e5) == within(341.8, 0.5));
    CHECK(hottest_in_hydrogen(metal_named("cr_mo_2_25").metal, 81e5) == within(440.6, 0.5));
    Case crude = screened_case("Therminol 66", 300, "nitrogen");
    crude.streams.hot.fluid.chemistry = chemistry_of("crude");
    CHECK(cheapest_plate(SolvedCase{crude}, Side::hot)->name == "cr_mo_5");
    crude.streams.hot.safety.hydrogen_partial_pressure = 10e5;
    CHECK(cheapest_plate(SolvedCase{crude}, Side::hot)->name == "stainless_321");
    CHECK(max_oxygen_velocity(41e5) == near(10.98, 0.01));
    CHECK(hottest_as_welded_in_caustic(0.3) == within(60, 0.5));
}

TEST_CASE("The stresses, toughness and expansion of the metals") {
    CHECK(metal_named("carbon_steel_seamless").strength_at(385).stress == within(77.5e6, 0.5e6));
    CHECK(metal_named("carbon_steel").strength_at(385).stress == within(65.88e6, 0.5e6));
    CHECK(metal_named("carbon_steel").rough_strength_at(385).stress == within(51.1e6, 0.5e6));
    CHECK(metal_named("cr_mo_2_25").plate_stress_at(405) == within(135.4e6, 0.5e6));
    CHECK(coldest_without_impact_tests(0.045) == within(-19.69, 0.5));
    const TubeMaterial& steel = metal_named("carbon_steel");
    CHECK(metal_named("stainless_304").strain_at(290) - steel.strain_at(290) ==
          near(0.001184, 0.01));
    CHECK(steel.strain_at(60) - metal_named("titanium").strain_at(40) == near(0.0003048, 0.01));
    for (const TubeMaterial& metal : tube_materials())
        for (const double temperature : {-150.0, 20.0, 520.0})
            CHECK(metal.temperature_at_strain(metal.strain_at(temperature)) ==
                  within(temperature, 1e-9));
}

TEST_CASE("A joint is needed exactly where the strain passes its limit") {
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        Draw draw{seed};
        const SolvedCase solved{screened_case("nitrogen", draw.between(60, 500), "nitrogen")};
        tubular::Bundle bundle;
        bundle.tube_side = draw.chance(0.5) ? Side::hot : Side::cold;
        bundle.series = draw.whole(1, 4);
        bundle.tube_material = &tube_materials()[draw.below(tube_materials().size())];
        bundle.shell_material = &tube_materials()[draw.below(tube_materials().size())].metal;
        const double difference = draw.between(1, 200);
        CHECK(tubular::differences_without_joint(solved, bundle).contains(difference) ==
              (tubular::differential_strain(solved, bundle, {difference, difference}) <= 0.0006));
    }
}

TEST_CASE("A gasket suits both fluids and the design temperature") {
    CHECK(gasket_of("ISO VG 46", 105, "water") == "nitrile");
    CHECK(gasket_of("ISO VG 46", 147, "water") == "none");
    CHECK(gasket_of("toluene", 95, "water") == "none");
    CHECK(gasket_of("acetone", 75, "water") == "epdm");
    CHECK(plate::swells_every_gasket(SolvedCase{screened_case("acetone", 50, "water")}));
    CHECK(gasket_of("ammonia", 65, "water") == "none");
    CHECK(gasket_of("steam", 169, "water", 2e5) == "none");
    CHECK(gasket_of("steam", 145, "water", 1e5) == "epdm");
}

TEST_CASE("Design conditions, heads and flanges") {
    Case chiller = screened_case("nitrogen", 0, "nitrogen");
    chiller.streams.cold = named_stream("propane", -36.85, std::nullopt, 5e5);
    const SolvedCase solved{chiller};
    CHECK(solved.design_temperature(Side::cold) == within(65, 0.1));
    CHECK(solved.conditions(Side::cold).min_design_temperature == within(-42.1, 0.1));
    CHECK(with_design_margin(standstill_pressure(chiller.streams.cold)) - atmosphere ==
          within(18.12e5, 0.1e5));
    CHECK(tubular::vacuum_thickness(2.0, 6, 200e9, 0.0032) == near(0.01317, 0.01));
    CHECK(tubular::vacuum_thickness(0.3, 6, 195e9, 0) == near(0.002675, 0.01));
    CHECK(pressure_to_hold_rupture(132e5 + atmosphere) - atmosphere == within(101.5e5, 0.1e5));
    Case hydrogen = screened_case("hydrogen", 100, "water");
    hydrogen.streams.hot.design_pressure = 102e5 + atmosphere;
    tubular::Bundle bundle;
    bundle.tube_side = Side::hot;
    CHECK(tubular::front_head_for(SolvedCase{hydrogen}, bundle) == 'D');
    CHECK(flange_class(carbon_steel(), 10.34e5 + atmosphere, 320) == 300);
    CHECK(flange_class(carbon_steel(), 88e5 + atmosphere, 405) == 900);
    CHECK(flange_class(stainless_316(), 40e5 + atmosphere, 150) == 600);
    CHECK(!flange_class(carbon_steel(), 10e5, 460));
    CHECK(nominal_size_of(0.1541) == 150);
    CHECK(nominal_size_of(0.0266) == 25);
    CHECK(nominal_size_of(0.5906) == 600);
}

TEST_CASE("The margins in operation") {
    const double sound = tubular::speed_of_sound({1.204, 1006, 2e-5, 0.026}, atmosphere, 20);
    CHECK(sound == near(343.2, 0.005));
    tubular::Bundle bundle;
    bundle.shell_diameter = 0.8;
    bundle.tube.od = 0.01905;
    bundle.tube_pitch = 1.25 * bundle.tube.od;
    const auto at = [&](double velocity) {
        return tubular::Acoustics{bundle, sound, velocity, 1 / (1.73 * 1.25)};
    };
    CHECK(at(8).first_mode == near(183.3, 0.01));
    CHECK(at(8).buffeting == near(124.8, 0.01));
    CHECK(at(8).may_resonate(false));
    CHECK_FALSE(at(3).may_resonate(true));
    CHECK(tubular::surface_tension(-37, 369.8 - zero_celsius, 42.48e5) == near(0.01511, 0.01));
    CHECK(tubular::dome_volume_for(5, 575, 3, 0.015) == near(4.036, 0.01));
    CHECK(tubular::kettle_nozzles_for(6.096, 0.55) == 3);
    const double ntu = std::log((160.0 - 20) / (160 - 70));
    CHECK(throttled_temperature(20, 70, ntu / 0.3) == within(84.88, 0.2));
    plate::Channel channel;
    channel.velocity_head = 100;
    channel.friction = 40e3 * 0.005 / (1.0 * channel.velocity_head);
    CHECK(plate::wall_shear(channel) == near(50, 0.01));
}

}  // namespace hxopt::test
