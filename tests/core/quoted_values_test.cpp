// These tests hold the checked values that the correlations' comments quote, to their last digit.
// The values come from tests/data, or from the published equations evaluated apart from this code.
#include "core/cooling/loop.hpp"
#include "core/duty/connections.hpp"
#include "core/laws/boiling.hpp"
#include "core/laws/condensing.hpp"
#include "core/laws/effectiveness.hpp"
#include "core/laws/nozzles.hpp"
#include "core/laws/tube_flow.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

Approx quoted_as(double value, double last_digit) {
    return Approx(value).epsilon(0).margin(last_digit / 2);
}

TEST_CASE("The boiling correlations give the values that their comments quote") {
    using namespace boiling;
    CHECK(nucleate_film(1e6, 22.064e6, 1e4) == quoted_as(2780.5, 0.1));
    CHECK(bundle_factor(0.584, 0.0254, 0.03175 * 0.03175) == quoted_as(1.5854, 1e-4));
    CHECK(mixture_factor(3e4, 5) == quoted_as(0.7347, 1e-4));
    CHECK(critical_flux(1e6, 22.064e6) == quoted_as(2.6299e6, 100));
    CHECK(critical_share(0.1) == near(0.31, 1e-12));
    CHECK(allowed_share(0.1) == near(0.22, 1e-12));
}

TEST_CASE("The condensing correlations give the values that their comments quote") {
    using namespace condensing;
    const PhaseState steam{0, 180, 0.5, {887.1, 4405, 1.505e-4, 0.673}, {5.145, 1, 1.5e-5, 1}};
    CHECK(martinelli(steam) == quoted_as(0.09591, 1e-5));
    CHECK(void_fraction(steam) == quoted_as(0.9687, 1e-4));
    CHECK(bundle_film(steam, 0.75, 400) == quoted_as(9893, 1));
    CHECK(bundle_shear_factor(0.5) == quoted_as(2.1636, 1e-4));
    CHECK(tube_shear_film(steam, 0.01 / circle_area(0.0157), 0.0157) == quoted_as(8049, 1));
    CHECK(stratified_film(steam, 2014.6e3, 0.0157, 148566) == quoted_as(14857, 1));
    for (const auto& [reynolds, film] :
         {std::pair{10, 23953}, {500, 9038}, {2400, 6948}, {8000, 10128}})
        CHECK(falling_film(steam, reynolds * steam.liquid.viscosity / 4) == quoted_as(film, 1));
    CHECK(equivalent_flux(steam, 40) == quoted_as(282.6, 0.1));
    CHECK(plate_shear_film(steam, 40, 0.004) == quoted_as(11335, 1));
    CHECK(plate_gravity_film(steam, 40, 0.004) == quoted_as(6068, 1));
    CHECK(tube_friction(0.5, 100, 4000) == quoted_as(3674.8, 0.1));
    CHECK(crossflow_vapour_share(0.5) == quoted_as(0.6018, 1e-4));
    CHECK(window_vapour_share(0.5, 1, 100) == quoted_as(0.29545, 1e-5));
    CHECK(plate_friction(100, 400) == near(4500, 1e-12));
    CHECK(max_vapour_velocity(1e4, 0.068) == near(70, 1e-12));
    CHECK(max_vapour_velocity(1e5, 0.59) == near(30, 1e-12));
    CHECK(max_vapour_velocity(30e5, 15) == near(10, 1e-12));
}

TEST_CASE("The single-phase relations give the values that their comments quote") {
    CHECK(counterflow_effectiveness(1, 0.5) == quoted_as(0.564733, 1e-6));
    CHECK(parallel_flow_effectiveness(1, 0.5) == quoted_as(0.517913, 1e-6));
    CHECK(multipass_shell_effectiveness(1, 0.5) == quoted_as(0.539940, 1e-6));
    CHECK(petukhov_friction(1e4) == quoted_as(0.03148, 1e-5));
    CHECK(hausen_nusselt(1000) == quoted_as(17.02, 0.01));
    const Properties liquid{1000, 4000, 1e-3, 0.6};
    CHECK(nozzle_pressure_drop(10, liquid, 0.1) == quoted_as(1215.9, 0.1));
    CHECK(cooling::Pipe{100, 0.1, 2}.pressure_drop(10, liquid) == quoted_as(19.11e3, 10));
}

}  // namespace
}  // namespace hxopt::test
