#include "optimizers/indicators.hpp"
#include "optimizers/ranking.hpp"
#include "optimizers/statistics.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

TEST_CASE("Hypervolume, distance and knee of a front worked by hand") {
    // The points scale to (0, 1), (0.25, 0.25) and (1, 0).
    const GoalTable exact{{100, 50}, {125, 20}, {200, 10}};
    CHECK(hypervolume(exact, exact) == near(0.25 * 0.1 + 0.75 * 0.85 + 0.1 * 1.1, 1e-12));
    CHECK(hypervolume({{125, 20}, {300, 5}}, exact) == near(0.85 * 0.85, 1e-12));
    CHECK(hypervolume({}, exact) == 0.0);
    CHECK(inverted_generational_distance({{125, 20}}, exact) ==
          near(2 * std::hypot(0.25, 0.75) / 3, 1e-12));
    CHECK(igd_plus({{125, 20}}, exact) == near(2 * 0.25 / 3, 1e-12));
    CHECK(igd_plus({{90, 5}}, exact) == 0.0);
    CHECK(knee_of(exact) == 1);
    CHECK(most_telling({{0, 10}, {1, 9.9}, {2, 2}, {9.9, 1}, {10, 0}}, 3) ==
          std::vector<std::size_t>{0, 2, 4});
}

TEST_CASE("Mann-Whitney matches the worked example of SciPy's manual") {
    const MannWhitney test = mann_whitney({19, 22, 16, 29, 24}, {20, 11, 17, 12});
    CHECK(test.u == 17);
    CHECK(test.p_value == near(0.11134688653314041, 1e-12));
    CHECK(mann_whitney({1, 1, 1}, {1, 1}).p_value == 1.0);
    CHECK(ranks_of({5, 1, 5, unlimited}) == std::vector<double>{2.5, 1, 2.5, 4});
    CHECK(quantile({4, 1, 2, 3}, 0.5) == 2.5);
}

TEST_CASE("Holm's correction multiplies by the tests left, and never falls") {
    const std::vector<double> corrected = holm_corrected({0.01, 0.04, 0.03, 0.005});
    const std::vector<double> by_hand{0.03, 0.06, 0.06, 0.02};
    for (std::size_t i = 0; i < by_hand.size(); ++i)
        CHECK(corrected.at(i) == near(by_hand[i], 1e-12));
    CHECK(holm_corrected({0.9, 0.6}) == std::vector<double>{1, 1});
}

TEST_CASE("A tiny exchanger that does a tenth of the duty is not promising") {
    CHECK(promise_of({0.9, 10, 0}) > promise_of({0, 100, 0}));
    CHECK(promise_of({0.01, 95, 0}) < promise_of({0, 100, 0}));
}

}  // namespace
}  // namespace hxopt::test
