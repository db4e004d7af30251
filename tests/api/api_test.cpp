#include <hxopt/pagmo.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/island.hpp>
#include <pagmo/islands/fork_island.hpp>

#include "hxopt/commands.hpp"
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
    CHECK(problem.rate(x).number("ranked_value") == problem.constrained().fitness(x)[0]);
    CHECK(problem.penalised().get_nic() == 0);
    CHECK_THROWS_AS(problem.rate({1.0}), BadInput);
}

TEST_CASE("The library's pagmo problem has its own kind's constraints, negative where slack") {
    const CaseFile file =
        CaseFile::load(HXOPT_ROOT "/examples/naphtha_compabloc.json").with("basis", "textbook");
    const DesignProblem problem{file};
    const pagmo::population tried{problem.constrained(), 200, 1};
    CHECK(problem.constrained().get_nic() == 9);
    const Result best = problem.rate(tried.champion_x());
    REQUIRE(best.feasible());
    CHECK(tried.champion_f()[1] ==
          near(best.number("constraints.0.min") - best.number("overdesign"), 1e-12));
    for (std::size_t i = 1; i < tried.champion_f().size(); ++i) CHECK(tried.champion_f()[i] < 0.0);
}

TEST_CASE("The library's pagmo problem evolves in another process as it does in this one") {
    const DesignProblem problem{CaseFile::load(HXOPT_ROOT "/examples/methanol_cooler.json")};
    const pagmo::population start{problem.penalised(), 10, 1};
    pagmo::algorithm algorithm{pagmo::de{5}};
    algorithm.set_seed(1);
    pagmo::island island{pagmo::fork_island{}, algorithm, start};
    island.evolve();
    island.wait_check();
    const pagmo::population returned = island.get_population();
    CHECK(returned.champion_f() == algorithm.evolve(start).champion_f());
    CHECK(returned.get_problem().fitness(returned.champion_x()) == returned.champion_f());
}

TEST_CASE("A command opens files only through its request") {
    const std::string cooler = run("example", {{"methanol_cooler"}}).datasheet();
    Request request{{"t.csv"},
                    {{"base", "base"}, {"optimizer", "exact"}, {"units", "us"}},
                    files_in_memory({{"base", cooler},
                                     {"t.csv", "name,hot.fluid.table\nA,\nB," HXOPT_ROOT
                                               "/examples/duties.csv\n"}})};
    std::size_t rows_done = 0;
    request.progress = [&](std::size_t done, std::size_t /*total*/) { rows_done = done; };
    const Result result = run("batch", request);
    CHECK(rows_done == 2);
    CHECK(result.status() == Result::Status::bad_input);
    CHECK_THAT(result.trouble(), Contains("is not a file that can be read"));
    CHECK_THAT(result.datasheet(), Contains("ft2"));
    CHECK_THAT(result.csv(), Contains("1,A,ok"));
    CHECK_THROWS_AS(run("design", {{HXOPT_ROOT "/examples/methanol_cooler.json"}}), BadInput);
    const std::atomic<bool> stop{true};
    CHECK(run("design", {{"base"}, {}, request.read, &stop}).status() ==
          Result::Status::interrupted);
}

TEST_CASE("A command's bad input keeps its parts apart") {
    const auto parts_of = [](const Request& request) {
        try {
            run("design", request);
        } catch (const BadInput& error) {
            return error.parts();
        }
        return BadInput::Parts{};
    };
    const BadInput::Parts parts = parts_of(
        {{"a"}, {}, files_in_memory({{"a", R"({"hot": {"fluid": "water", "mass_flow": -1}})"}})});
    CHECK(std::vector{parts.file, parts.field, parts.value} ==
          std::vector<std::string>{"a", "hot.mass_flow", "-1"});
    CHECK_THAT(parts.rule, Contains("must be from"));
    CHECK(parts_of({{"a"}, {{"top", "0"}}}).field == "--top");
    CHECK_THAT(parts_of({{"a"}, {{"sead", "2"}}}).rule, Contains("did you mean seed?"));
}

}  // namespace
}  // namespace hxopt::test
