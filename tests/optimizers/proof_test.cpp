#include <set>

#include <catch2/catch.hpp>

#include "benchmarks/proof_properties.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

/// Returns the exchanger types of the optima.
std::set<std::string> try_to_beat(std::uint64_t first_seed, std::uint64_t count) {
    std::set<std::string> types;
    for (std::uint64_t seed = first_seed; seed < first_seed + count; ++seed) {
        CAPTURE(seed);
        const benchmarks::ProofTrial trial{seed};
        CAPTURE(trial.faults());
        CHECK(trial.faults().empty());
        if (trial.best()) types.insert(trial.best()->exchanger);
    }
    return types;
}

}  // namespace

TEST_CASE("No limit, pin, exchanger type or other optimizer beats the proved optimum", "[long]") {
    CHECK(try_to_beat(2000, 19).size() == 4);
}

TEST_CASE("A surcharge rises in a straight line from the bound, and stops at its full value") {
    const Preference rule{Rule::tube_wall, true, 0.8, 0.25};
    CHECK(rule.surcharge_on(2.0, 2.0, 4.0) == 0.0);
    CHECK(rule.surcharge_on(1.75, 2.0, 4.0) == near(0.4, 1e-12));
    CHECK(rule.surcharge_on(4.25, 2.0, 4.0) == near(0.2, 1e-12));
    CHECK(rule.surcharge_on(0.1, 2.0, 4.0) == 0.8);
    CHECK(rule.lowest_within(0.4, 2.0) == near(1.75, 1e-12));
    CHECK(rule.lowest_within(0.8, 2.0) == -unlimited);
}

}  // namespace hxopt::test
