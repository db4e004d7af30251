#include <cmath>

#include <catch2/catch.hpp>

#include "core/base/errors.hpp"
#include "core/fluids/compound_table.hpp"
#include "core/fluids/compounds.hpp"
#include "core/fluids/named_fluids.hpp"
#include "core/fluids/oils.hpp"
#include "core/fluids/water.hpp"
#include "core/materials/fouling.hpp"

namespace hxopt {
namespace {

void check_is_physical(const Fluid& fluid, bool is_liquid) {
    constexpr int steps = 40;
    const Range range = fluid.temperatures;
    double enthalpy = 0.0;
    Properties before = fluid.at(range.min);
    for (int step = 1; step <= steps; ++step) {
        const double temperature = std::lerp(range.min, range.max, 1.0 * step / steps);
        INFO("at " << temperature << " degC");
        const Properties here = fluid.at(temperature);
        for (const auto property : all_properties)
            REQUIRE((std::isfinite(here.*property) && here.*property > 0.0));
        const double next =
            fluid.mean_specific_heat(range.min, temperature) * (temperature - range.min);
        REQUIRE(next > enthalpy);
        // Water is densest at 4 degC.
        if (!fluid.is_aqueous) REQUIRE(here.density < before.density);
        if (is_liquid) REQUIRE(here.viscosity < before.viscosity);
        enthalpy = next;
        before = here;
    }
}

}  // namespace

TEST_CASE("Every named fluid gains enthalpy and expands as it warms, in each of its phases") {
    int phases = 0;
    for (const NamedFluid& named : named_fluids()) {
        INFO(named.names.front());
        const int before = phases;
        for (const double pressure : {1e4, 1e5, 1e6, 2e7}) {
            for (const Phase phase : {Phase::liquid, Phase::gas}) {
                INFO(pressure << (phase == Phase::gas ? " Pa, gas" : " Pa, liquid"));
                Fluid fluid;
                try {
                    fluid = named.make({pressure, std::nullopt, phase,
                                        named.takes_fraction ? std::optional{0.1} : std::nullopt});
                } catch (const InputError&) {
                    continue;  // The fluid has no such phase.
                }
                CHECK_FALSE(fluid.source.empty());
                check_is_physical(fluid, fluid.phase != Phase::gas);
                ++phases;
            }
        }
        CHECK(phases > before);
    }
    CHECK(named_fluids().size() > 50);
}

// The vapour pressure, latent heat and densities are anchored to separate data, so a mistake in any
// one shows here.
TEST_CASE("Vapour pressure, latent heat and the two densities obey Clapeyron's equation") {
    const auto check = [](const Substance& substance) {
        const Substance::Facts& facts = substance.facts();
        if (facts.liquid.is_empty() || facts.gas.is_empty()) return;
        // These reduced temperatures span the range that is called checked. A fluid warns above it.
        for (const double share : {0.55, 0.65, 0.75}) {
            const double t = facts.at_reduced(share);
            if (!facts.liquid.contains(t)) continue;
            // The density of an alcohol's saturated vapour is known to be wrong, except at low
            // pressure.
            const double pressure = substance.vapour_pressure(t);
            if (pressure > 2e5 && !substance.trusted_gas(pressure).contains(t + 1)) continue;
            INFO(facts.name << " at " << share << " Tc");
            const double slope =
                (substance.vapour_pressure(t + 0.01) - substance.vapour_pressure(t - 0.01)) / 0.02;
            const double swelling =
                1 / substance.gas(t, pressure).density - 1 / substance.liquid(t).density;
            CHECK((t + zero_celsius) * swelling * slope ==
                  Approx(substance.latent_heat(t)).epsilon(0.06));
        }
    };
    check(water_substance());
    for (const Compound& compound : compound_table()) check(*substance_from(compound));
}

TEST_CASE("A fluid answers to its synonyms, and never to a near miss") {
    for (const char* name : {"Toluene", "TOLUOL", "c7h8", "methyl-benzene"})
        CHECK(fluid_named(name).names.front() == "toluene");
    for (const char* name : {"tolune", "methanal", "propyne", "hexanol", "R134", "ethanal"})
        CHECK_THROWS_WITH(fluid_named(name), Catch::Contains("is not a built-in fluid"));
    CHECK_THROWS_WITH(fluid_named("C4H10"), Catch::Contains("butane or isobutane"));
    for (const NamedFluid& named : named_fluids())
        CHECK(&fluid_named(named.names.front()) == &named);
}

TEST_CASE("A petroleum fraction has the API Technical Data Book's properties") {
    const Properties oil = petroleum({gravity_from_api(35), 11.8}, atmosphere).at(100.0);
    CHECK(oil.density == Approx(789.66).epsilon(1e-4));
    CHECK(oil.specific_heat == Approx(2245.2).epsilon(1e-4));
    CHECK(oil.conductivity == Approx(0.11380).epsilon(1e-4));
    CHECK(oil.viscosity == Approx(1.1403e-3).epsilon(1e-4));
}

TEST_CASE("An oil passes through its measured viscosities, and a lube oil through its grade") {
    const auto centistokes = [](const Fluid& fluid, double temperature) {
        return 1e6 * fluid.at(temperature).viscosity / fluid.at(temperature).density;
    };
    const Fluid crude =
        petroleum({0.9, std::nullopt, {{80, 9e-6}, {20, 120e-6}, {50, 25e-6}}}, atmosphere);
    CHECK(centistokes(crude, 20) == Approx(120).epsilon(1e-4));
    CHECK(centistokes(crude, 50) == Approx(25).epsilon(1e-4));
    CHECK(centistokes(crude, 80) == Approx(9).epsilon(1e-4));
    CHECK(centistokes(fluid_named("ISO VG 46").make({}), 40) == Approx(46).epsilon(1e-4));
    CHECK_THROWS_AS(petroleum({0.9, std::nullopt, {{20, 9e-6}, {50, 25e-6}}}, atmosphere),
                    InputError);
}

TEST_CASE("A service's fouling follows TEMA's temperature bands") {
    constexpr double tema_unit = 0.17611;  // TEMA's unit is hr ft2 F/Btu, given here in m2K/W.
    const auto in_tema_units = [](const char* service, double own, double hot) {
        return Approx(fouling_of(service, own, hot).resistance / tema_unit).epsilon(0.002);
    };
    CHECK(in_tema_units("seawater", 40, 100) == 0.0005);
    CHECK(in_tema_units("seawater", 60, 100) == 0.001);
    CHECK(in_tema_units("seawater", 40, 130) == 0.001);
    CHECK(in_tema_units("salty_crude", 200, 300) == 0.005);
    CHECK(in_tema_units("vacuum_residue", 350, 350) == 0.01);
}

}  // namespace hxopt
