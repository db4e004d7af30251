#include <set>

#include <pagmo/algorithm.hpp>

#include "optimizers/genetic/genetic_algorithm.hpp"
#include "optimizers/optimizer_table.hpp"
#include "optimizers/parallel.hpp"
#include "problems/pagmo_problem.hpp"
#include "studies/compare.hpp"
#include "studies/pareto.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

/// A CountingSpace counts the ratings that reach a space, whatever the optimizer reports.
class CountingSpace final : public SearchSpace {
public:
    explicit CountingSpace(std::shared_ptr<const SearchSpace> space) : m_space(std::move(space)) {}

    const std::vector<Gene>& genes() const override { return m_space->genes(); }
    Identity identify(const Genome& genome) const override { return m_space->identify(genome); }
    double log_oversize(const Score& score) const override { return m_space->log_oversize(score); }
    bool scale_area(Genome& genome, double factor) const override {
        return m_space->scale_area(genome, factor);
    }
    Score evaluate(const Genome& genome) const override {
        ++ratings;
        return m_space->evaluate(genome);
    }

    mutable std::atomic<std::size_t> ratings = 0;

private:
    std::shared_ptr<const SearchSpace> m_space;
};

TEST_CASE("Every optimizer counts its ratings truly, keeps its budget and repeats its seed") {
    Case spec = example_case("methanol_cooler");
    // This case has a pinned integer, which would hang several of pagmo's algorithms if it reached
    // them.
    allow(spec, "shells_in_parallel", {1});
    const auto space = spaces_for(spec, {}).spaces.front();
    for (const Goals& goals :
         {Goals{Objective::total_annual_cost},
          Goals{Objective::purchase_cost, Objective::pressure_drop},
          Goals{Objective::purchase_cost, Objective::pressure_drop, Objective::mass}}) {
        for (const std::string& name : optimizer_names(goals.size())) {
            if (name == exact_optimizer) continue;
            for (const std::size_t budget : {1U, 7U, 1001U}) {
                CAPTURE(name, budget, goals.size());
                const auto counting = std::make_shared<CountingSpace>(space);
                const RunOutcome first =
                    run_optimizer(name, counting, goals, {.seed = 3, .budget = budget});
                CHECK(first.ratings == counting->ratings);
                CHECK(first.ratings <= budget);
                REQUIRE(!first.best.empty());
                CHECK(run_optimizer(name, space, goals, {.seed = 3, .budget = budget})
                          .best.front()
                          .genome == first.best.front().genome);
            }
        }
    }
}

TEST_CASE("The genetic algorithm gives one answer on any number of threads") {
    const Case spec = example_case("any_exchanger");
    std::vector<DesignStudy> studies;
    std::vector<ParetoStudy> fronts;
    for (const int threads : {1, 2}) {
        with_threads(threads, [&] {
            studies.push_back(find_design(spec, {.max_evaluations = 15000}));
            fronts.push_back(find_front(spec, {Objective::purchase_cost, Objective::eco_indicator},
                                        {.max_evaluations = 15000}));
        });
    }
    CHECK(studies[0].best->design == studies[1].best->design);
    CHECK(studies[0].search.evaluations == studies[1].search.evaluations);
    CHECK(fronts[0].hypervolume == fronts[1].hypervolume);
}

TEST_CASE("The genetic algorithm is a pagmo algorithm that never loses its population's best") {
    const pagmo::problem problem{
        PagmoProblem{spaces_for(example_case("methanol_cooler"), {}).spaces.front(),
                     {Objective::total_annual_cost},
                     PagmoProblem::Form::constrained}};
    const pagmo::algorithm algorithm{GeneticAlgorithm{{.budget = 4000}}};
    const pagmo::population once = algorithm.evolve(pagmo::population{problem, 5, 1});
    CHECK(problem.feasibility_f(once.champion_f()));
    CHECK(once.get_problem().get_fevals() > 3000);
    CHECK(algorithm.evolve(once).get_f()[0][0] <= once.get_f()[0][0]);
}

TEST_CASE("On every benchmark case the genetic algorithm reaches the proved optimum", "[long]") {
    const std::vector<Case> cases =
        benchmarks::benchmark_cases(GENERATE("shop", "textbook"), HXOPT_ROOT);
    REQUIRE(cases.size() == 10);
    for (const bool standard : {true, false}) {
        // The shop basis has only standard sizes.
        if (!standard && cases.front().basis == "shop") continue;
        for (const CaseComparison& compared :
             compare_optimizers({cases.begin(), cases.end()},
                                {{"ga"}, 2, {}, {.standard = standard}})
                 .cases) {
            CAPTURE(compared.name, standard);
            CHECK(compared.results.front().success_rate == 1.0);
            if (standard) CHECK(*compared.results.front().best >= *compared.optimum);
        }
    }
}

TEST_CASE("The default front has the exact front's hypervolume", "[long]") {
    const ComparisonOptions options{
        {"ga"}, 1, {Objective::purchase_cost, Objective::pressure_drop}, {}};
    CHECK(*compare_optimizers({example_case("methanol_cooler")}, options)
               .cases[0]
               .results[0]
               .median >= 0.995);
}

TEST_CASE("Every point of a front is feasible, distinct and non-dominated") {
    Case spec = example_case("methanol_cooler");
    spec.exchanger = "any";
    const Goals goals{Objective::purchase_cost, Objective::pumping_power, Objective::mass};
    const ParetoStudy study = find_front(spec, goals, {.max_evaluations = 9000});
    REQUIRE(study.front.size() > 10);
    for (const Rating& point : study.front) {
        CHECK(point.feasible());
        CHECK(std::count_if(study.front.begin(), study.front.end(), [&](const Rating& other) {
                  return std::all_of(goals.begin(), goals.end(), [&](Objective g) {
                      return other.objectives[g] <= point.objectives[g];
                  });
              }) == 1);
        CHECK(point.objectives[Objective::total_annual_cost] >=
              study.front[study.least_annual_cost].objectives[Objective::total_annual_cost]);
    }
}

TEST_CASE("The least relaxation gives a feasible design, and much less does not", "[long]") {
    Case spec = example_case("methanol_cooler");
    spec.search["tube_side"].choices = {std::string{"cold"}};
    spec.streams.cold.max_pressure_drop = 3000;
    const DesignStudy study = find_design(spec, {.optimizer = "exact"});
    REQUIRE_FALSE(study.feasible());
    REQUIRE(study.best);
    const auto remedy = std::find_if(
        study.remedies.begin(), study.remedies.end(),
        [](const Remedy& each) { return each.front().limit == Limit::cold_pressure_drop; });
    REQUIRE(remedy != study.remedies.end());
    spec.streams.cold.max_pressure_drop = remedy->front().to;
    CHECK(find_design(spec, {.optimizer = "exact"}, Advice::none).feasible());
    spec.streams.cold.max_pressure_drop *= 0.98;
    CHECK_FALSE(find_design(spec, {.optimizer = "exact"}, Advice::none).feasible());
}

TEST_CASE("Designing for the scale beats enlarging a design made without it", "[long]") {
    const Case scaling = example_case("hard_water_cooler");
    Case constant = scaling;
    constant.streams.cold.scaling.reset();
    constant.streams.cold.fouling = 0.00018;
    constant.search["tube_side"].choices = {std::string{"cold"}};
    Design design = find_design(constant, {}).best->design;
    const auto under_scale = [&] {
        return exchanger_type_named("shell_and_tube").model.rate(SolvedCase{scaling}, design);
    };
    REQUIRE(under_scale().overdesign < 0.0);
    while (under_scale().overdesign < 0.0)
        design.set("tube_length", 1.002 * design.number("tube_length"));
    CHECK(value_of(find_design(scaling, {})) <
          under_scale().objectives[Objective::total_annual_cost]);
}

}  // namespace
}  // namespace hxopt::test
