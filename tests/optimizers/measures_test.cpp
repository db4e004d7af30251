#include "optimizers/indicators.hpp"
#include "optimizers/statistics.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

TEST_CASE("Hypervolume, distance and knee of a front worked by hand") {
    const GoalTable exact{{100, 50}, {125, 20}, {200, 10}};  // scaled: (0, 1), (0.25, 0.25), (1, 0)
    CHECK(hypervolume(exact, exact) == near(0.25 * 0.1 + 0.75 * 0.85 + 0.1 * 1.1, 1e-12));
    CHECK(hypervolume({{125, 20}, {300, 5}}, exact) == near(0.85 * 0.85, 1e-12));
    CHECK(hypervolume({}, exact) == 0.0);
    CHECK(inverted_generational_distance({{125, 20}}, exact) ==
          near(2 * std::hypot(0.25, 0.75) / 3, 1e-12));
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

}  // namespace
}  // namespace hxopt::test
