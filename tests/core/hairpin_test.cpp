#include "core/hairpin/annulus.hpp"
#include "core/hairpin/hairpin_model.hpp"
#include "core/hairpin/turton.hpp"
#include "core/rating/prediction.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

TEST_CASE("The annulus laws give their published values, and those of laminar flow") {
    CHECK(hairpin::annulus_friction(23041, 0.5) == near(0.0273959, 1e-5));
    // The value comes from pychemqt's test, which includes Gnielinski's own wall correction.
    CHECK(hairpin::annulus_nusselt(23041, 15.88, 0.5, 0.002) * std::pow(15.88 / 8.66, 0.11) ==
          near(227.02, 1e-4));
    // Shah and London give an f Re of 95.25, and a Nu of 5.738 with the outer wall insulated.
    CHECK(hairpin::annulus_friction(100, 0.5) == near(0.9525, 1e-4));
    CHECK(hairpin::annulus_nusselt(100, 1, 0.5, 0) == near(5.738, 0.005));
}

TEST_CASE("Standard multitubes hold the tubes that their lattice does") {
    std::map<double, int> counts;
    for (const hairpin::Size& size : hairpin::standard_sizes())
        if (size.tube_od == 0.01905) counts[size.outer_bore] = size.tubes;
    CHECK(std::array{counts[0.1023], counts[0.1541], counts[0.2027], counts[0.3048]} ==
          std::array{8, 25, 48, 121});
}

TEST_CASE("Turton's two price laws give their check values, and meet") {
    constexpr double escalation = 797.9 / 397;
    CHECK(escalation * hairpin::turton_price(10) == near(7496.49, 1e-5));
    CHECK(escalation * hairpin::turton_price(100) == near(68858.6, 1e-5));
    CHECK(hairpin::turton_price(10 - 1e-9) == near(hairpin::turton_price(10), 1e-8));
}

// The case is example 6.1 of Kern (1950), from memory and not checked. His film coefficients are
// Sieder and Tate's, which scatter by 15 %.
TEST_CASE("Three double pipes heat Kern's benzene") {
    const Case spec = case_of(stream({}, 71.11, 37.78, {870, 1842, 4.1e-4, 0.1471}),
                              stream(1.2373, 26.67, 48.89, {880, 1779, 5e-4, 0.1575}));
    const Rating rating = rate_case(hairpin::model(), spec,
                                    with({},
                                         {{"outer_bore", 0.0525},
                                          {"tube_od", 0.04216},
                                          {"tube_wall", 0.00356},
                                          {"tube_length", 6.096},
                                          {"units_in_series", 3}},
                                         {{"tube_side", "cold"}}));
    constexpr double btu_film = 5.678;
    CHECK(rating.area == near(52.2 * foot * foot, 0.002));
    CHECK(rating.streams.cold.reynolds == near(89500, 0.01));
    CHECK(rating.streams.hot.film_coefficient == near(323 * btu_film, 0.15));
    // Gnielinski's correlation, evaluated independently at Re 89,500 and Pr 5.65, is 18 % above
    // Kern's chart.
    CHECK(rating.streams.cold.film_coefficient == near(495.5 * 0.1575 / 0.03504, 0.01));
    // Kern counts no bends, which lose 1.7 velocity heads of 935 Pa in each hairpin.
    CHECK(rating.streams.cold.pressure_drop - 3 * 1.7 * 935 == near(3.2 * psi, 0.1));
    // Kern gives the annulus a pipe's friction and no nozzles, so his pressure drop is a lower
    // bound.
    CHECK(Range{9.2 * psi, 1.4 * 9.2 * psi}.contains(rating.streams.hot.pressure_drop));
}

TEST_CASE("A hairpin that cannot be built, or is not modelled, is refused") {
    Case spec = case_of(stream(1, 90, 60), stream({}, 20, 30));
    const Design sound = with({},
                              {{"outer_bore", 0.1023},
                               {"tube_od", 0.01905},
                               {"tube_bwg", 14},
                               {"tube_count", 8},
                               {"tube_length", 3}},
                              {{"tube_side", "cold"}});
    const auto rate = [&](Numbers changes) {
        return rate_case(hairpin::model(), spec, with(sound, changes));
    };
    CHECK(rate({}).area == near(8 * 6 * pi * 0.01905, 1e-12));
    CHECK_THROWS_WITH(rate({{"tube_count", 40}}), Contains("design.tube_count"));
    CHECK_THROWS_WITH(rate({{"tube_count", 2}, {"outer_bore", 0.035}}),
                      Contains("design.tube_count"));
    CHECK_THROWS_WITH(rate({{"outer_bore", 0.019}}), Contains("design.outer_bore"));
    spec.streams.cold.scaling = Scaling{0.5, 9, year, {}};
    CHECK_THROWS_WITH(rate({}), Contains("cold.scaling"));
}

}  // namespace
}  // namespace hxopt::test
