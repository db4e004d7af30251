#include <hxopt/pagmo.hpp>

#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

TEST_CASE("The library designs, rates its own result and reports bad input") {
    const CaseFile file = CaseFile::load(HXOPT_ROOT "/examples/methanol_cooler.json");
    const Result best = design(file, {.optimizer = "exact"});
    CHECK(best.feasible());
    CHECK(rate(CaseFile::parse(best.json())).number("hot.pressure_drop") ==
          best.number("hot.pressure_drop"));
    CHECK(pareto(file, {"purchase_cost", "mass"}, {.optimizer = "exact"})
              .number("front.0.objectives.purchase_cost") <=
          best.number("objectives.purchase_cost"));
    CHECK_THAT(best.html(), Contains("<title>Methanol cooler</title>"));
    CHECK_THROWS_AS(best.number("no.such"), std::out_of_range);
    CHECK_THROWS_AS(file.with("hot.mass_flow", "lots"), BadInput);
    CHECK_THROWS_AS(design(file, {.optimizer = "nsga2"}), BadInput);
    CHECK_THROWS_AS(rate(file), BadInput);
}

TEST_CASE("The library's pagmo problem scores a vector as it rates it") {
    const DesignProblem problem{CaseFile::load(HXOPT_ROOT "/examples/naphtha_compabloc.json")};
    const pagmo::vector_double x = problem.constrained().get_ub();
    CHECK(problem.rate(x).number("objectives.total_annual_cost") ==
          problem.constrained().fitness(x)[0]);
    CHECK(problem.penalised().get_nic() == 0);
    CHECK_THROWS_AS(problem.rate({1.0}), BadInput);
}

}  // namespace
}  // namespace hxopt::test
