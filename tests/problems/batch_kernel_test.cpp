#include "core/shell_and_tube/methods/method_table.hpp"
#include "core/shell_and_tube/stages/rating_stages.hpp"
#include "problems/shell_and_tube/exact/bafflings.hpp"
#include "problems/shell_and_tube/exact/shell_bounds.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

TEST_CASE("Every batch kernel agrees with the single rating, and no rating passes its bounds") {
    namespace st = shell_and_tube;
    Draw draw{5};
    for (int trial = 0; trial < 12; ++trial) {
        Case spec = example_case(trial % 2 == 0 ? "methanol_cooler" : "lube_oil_cooler");
        spec.search.clear();
        allow(spec, "table_option", {static_cast<double>(draw.whole(1, 23))});
        allow(spec, "tube_passes", {2});
        if (trial % 3 == 0) allow(spec, "inlet_spacing_ratio", {0.6, 1, 3});
        if (trial % 4 == 1) *spec.streams.hot.mass_flow /= 30;  // The flow is then laminar.
        if (trial == 10) spec.model.shell_side = "kern";
        const SolvedCase solved{spec};
        const st::CaseConstants constants{solved};
        const st::Choices choices{constants, true};
        const st::Column column{trial % 4 == 1 ? 1U : draw.below(2), 0, 0, 0};
        const st::Bundle bundle = choices.bundle(column, choices.shells(column)[draw.below(12)]);
        const st::BundleInService in_service{constants, bundle};
        const st::UnbaffledExchanger unbaffled{in_service, draw.between(2, 8)};
        const st::ShellSideBank bank{constants, bundle};
        const st::Openings openings{choices, bundle, bank};
        const st::BaffleLanes lanes{choices, *choices.constructions.front().shell_type};
        const st::ShellBounds bounds{constants, choices, bundle, bank, {0.005, 8.0}};
        const st::BatchRequest request =
            st::request_for(unbaffled, bank, openings, lanes, trial < 4 ? 0 : draw.below(200), 27);
        for (const st::BatchKernel& kernel : st::batch_kernels()) {
            CAPTURE(trial, kernel.instruction_set);
            std::vector<st::BatchRating> ratings(request.lanes * openings.bypasses.size());
            REQUIRE(kernel.rate(request, ratings.data()) == ratings.size());
            double worst = 0.0;
            bool is_bounded = true;
            for (const st::BatchRating& batched : ratings) {
                const st::RatingStages single{
                    constants,
                    {bundle, unbaffled.tube_length, st::baffling_of(request, openings, batched)}};
                for (const double ratio :
                     {(1 + batched.overdesign) / (1 + single.performance.overdesign),
                      batched.shell_pressure_drop / single.performance.shell_pressure_drop,
                      batched.tube_pressure_drop / single.performance.tube_pressure_drop,
                      batched.metal_temperature_difference /
                          single.performance.metal_temperature_difference(in_service)})
                    worst = std::max(worst, std::abs(ratio - 1));
                const st::WallBounds wall{in_service};
                const auto shell_in = [&](std::size_t zone) {
                    return single.baffled()->zones[zone];
                };
                const st::WallBounds closer =
                    wall.with_shell_films_below(bounds.max_film(), unbaffled);
                is_bounded =
                    is_bounded &&
                    closer.shell_film_may_do<double>(
                        [&](std::size_t zone) { return shell_in(zone).film; },
                        single.performance.shell_resistance * (1 + 1e-12)) &&
                    bounds.widest_spacing_where([&](const PerZone<double>& film) {
                        return wall.shell_film_may_do<double>(
                            [&](std::size_t zone) { return film[zone]; },
                            single.performance.shell_resistance);
                    }) >= single.supports.spacing.central &&
                    wall.min_shell_pressure_drop<double>(
                        unbaffled, shell_in, [&](std::size_t zone) { return shell_in(zone).film; },
                        single.performance.resistance) <= single.performance.shell_pressure_drop &&
                    wall.min_tube_pressure_drop(unbaffled, single.performance.resistance) <=
                        single.performance.tube_pressure_drop * (1 + 1e-12) &&
                    wall.min_tube_resistance(unbaffled) <=
                        single.performance.tube_resistance * (1 + 1e-12);
                st::with_method(constants.method, [&](const auto& method) {
                    const st::ZoneCrossflows<double> ideal{method, bank,
                                                           single.supports.spacing.central};
                    for (std::size_t zone = 0; zone < ideal.size(); ++zone)
                        is_bounded = is_bounded && single.baffled()->zones[zone].film <=
                                                       ideal[zone].film * bounds.max_correction();
                });
            }
            CHECK(worst < 1e-11);
            CHECK(is_bounded);
        }
    }
}

}  // namespace
}  // namespace hxopt::test
