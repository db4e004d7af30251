#include "optimizers/genetic/random.hpp"
#include "problems/literature/caputo_equations.hpp"
#include "problems/literature/enclosure.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

caputo::Problem caputo_problem(const std::string& suffix) {
    return caputo::problem_named("caputo:" + suffix).value_or(caputo::Problem{});
}

// These values come from a separate program.
TEST_CASE("Caputo's equations rate his published design") {
    const caputo::Outcome outcome = caputo_problem("1").rate({0.83, 0.016, 0.5});
    CHECK(outcome.cost == near(54553.78, 1e-6));
    CHECK(outcome.cost == near(55077, 0.01));  // Caputo reported this cost.
    CHECK(outcome.tubes == near(1517.4, 1e-4));
    CHECK(outcome.length == near(3.359, 1e-4));
    CHECK(outcome.u == near(677.8, 1e-4));
    CHECK(outcome.tube_pressure_drop == near(5244, 1e-4));
    CHECK(outcome.shell_pressure_drop == near(13037, 1e-4));
}

TEST_CASE("An enclosure holds the value of every design in its box") {
    using enclosing::Enclosure;
    const caputo::Problem problem = caputo_problem(GENERATE("1", "2", "3:later"));
    const auto regime =
        GENERATE(caputo::Regime::laminar, caputo::Regime::transitional, caputo::Regime::turbulent);
    genetic::Random random{2};
    int outside = 0;
    int bounded = 0;
    for (int box = 0; box < 300; ++box) {
        std::array<double, 4> point{};
        std::array<Enclosure, 4> sides;
        const double width = std::pow(1e-3, random.uniform());
        for (std::size_t i = 0; i < point.size(); ++i) {
            const Range range = i < 3 ? problem.bounds.at(i) : Range{0.1, 10};
            point[i] = range.min * std::pow(range.max / range.min, random.uniform());
            const double below = std::log(point[i]) - width * random.uniform();
            sides[i] = {{below, below + width}, i};
        }
        const caputo::Equations<double> one{problem, point[0], point[1], point[2]};
        const caputo::Equations<Enclosure> all{problem, sides[0], sides[1], sides[2]};
        if (one.reynolds < 1100) continue;
        const double value = std::log(one.cost(point[3]) * one.length_needed(point[3], regime));
        const auto range = (all.cost(sides[3]) * all.length_needed(sides[3], regime)).range;
        outside += value < range.lower() || value > range.upper() ? 1 : 0;
        bounded += range.upper() - range.lower() < 1 ? 1 : 0;
    }
    CHECK(outside == 0);
    CHECK(bounded > 100);
}

}  // namespace
}  // namespace hxopt::test
