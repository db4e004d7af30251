#include "optimizers/pagmo_algorithms.hpp"

#include <cmath>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/bee_colony.hpp>
#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/de1220.hpp>
#include <pagmo/algorithms/gaco.hpp>
#include <pagmo/algorithms/ihs.hpp>
#include <pagmo/algorithms/maco.hpp>
#include <pagmo/algorithms/moead.hpp>
#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/algorithms/nspso.hpp>
#include <pagmo/algorithms/pso.hpp>
#include <pagmo/algorithms/sade.hpp>
#include <pagmo/algorithms/sga.hpp>
#include <pagmo/algorithms/simulated_annealing.hpp>

namespace hxopt {

struct PagmoAlgorithm::SearchBudget {
    unsigned ratings;
    unsigned generations;
    unsigned variables;
};

namespace {

unsigned whole(double setting) {
    return static_cast<unsigned>(std::lround(setting));
}

std::vector<PagmoAlgorithm::Knob> ant_colony_knobs(const PagmoAlgorithm::Knob& population) {
    return {population,
            {"ker/population", {0.525, 0.2, 0.35, 1}},
            {"q", {1, 0.01, 0.1}},
            {"n_gen_mark", {7, 2, 20}}};
}

}  // namespace

Tuning PagmoAlgorithm::usual() const {
    Tuning defaults;
    for (const Knob& knob : knobs) defaults.push_back(knob.choices.front());
    return defaults;
}

OutsideOptimizer PagmoAlgorithm::with(Tuning tuning) const {
    return [this, set = std::move(tuning)](const pagmo::problem& problem, const Start& start) {
        const auto ratings = static_cast<unsigned>(start.ratings_left);
        pagmo::algorithm algorithm = make(
            {ratings, 1 + ratings / whole(set[0]), static_cast<unsigned>(problem.get_nx())}, set);
        algorithm.set_seed(start.seed);
        try {
            algorithm.evolve(pagmo::population{problem, whole(set[0]), start.population_seed});
        } catch (const std::invalid_argument&) {
            // The algorithms maco and nspso throw when their population has collapsed to one point.
            // The caller then restarts them.
            if (!for_fronts) throw;
        }
    };
}

// The knobs have pagmo's names and defaults, with two exceptions: cmaes keeps to the bounds, and
// annealing cools over the whole budget, from about a 30 % change in the objective to 0.03 %.
const std::vector<PagmoAlgorithm>& pagmo_algorithms() {
    using SearchBudget = PagmoAlgorithm::SearchBudget;
    static const PagmoAlgorithm::Knob population{"population", {120, 12, 20, 30, 45, 70, 200}};
    // These sizes are multiples of 4, as nsga2 requires, and fit moead's weight grid for both two
    // and three goals.
    static const PagmoAlgorithm::Knob front_population{"population", {120, 28, 36}};
    static const std::vector<PagmoAlgorithm> table{
        {"sga",
         false,
         {population,
          {"cr", {0.9, 0.5, 0.7, 1}},
          {"m", {0.02, 0.05, 0.1, 0.2, 0.4}},
          {"param_m", {1, 5, 20}},
          {"param_s", {2, 3, 5}}},
         {120, 0.9, 0.4, 1, 2},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{
                 pagmo::sga{allowed.generations, set[1], 1.0, set[2], set[3], whole(set[4])}};
         }},
        {"de",
         false,
         {population,
          {"F", {0.8, 0.3, 0.5, 0.65}},
          {"CR", {0.9, 0.1, 0.3, 0.5, 0.7}},
          {"variant", {2, 1, 3, 6, 7, 8}}},
         {30, 0.8, 0.5, 1},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{pagmo::de{allowed.generations, set[1], set[2], whole(set[3])}};
         }},
        {"sade",
         false,
         {population, {"variant", {2, 1, 3, 6, 7, 8, 11, 15, 17}}, {"variant_adptv", {1, 2}}},
         {30, 7, 1},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{
                 pagmo::sade{allowed.generations, whole(set[1]), whole(set[2])}};
         }},
        {"de1220",
         false,
         {population, {"variant_adptv", {1, 2}}},
         {30, 1},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{pagmo::de1220{allowed.generations,
                                                   pagmo::de1220_statics<void>::allowed_variants,
                                                   whole(set[1])}};
         }},
        {"pso",
         false,
         {population,
          {"omega", {0.7298, 0.6, 0.8}},
          {"eta", {2.05, 1.6, 2.4}},
          {"max_vel", {0.5, 0.2, 1}},
          {"variant", {5, 1, 6}},
          {"neighb_type", {2, 1, 3, 4}}},
         {20, 0.7298, 2.4, 0.5, 6, 4},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{pagmo::pso{allowed.generations, set[1], set[2], set[2], set[3],
                                                whole(set[4]), whole(set[5])}};
         }},
        {"gaco",
         false,
         ant_colony_knobs(population),
         {45, 0.35, 1, 7},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{pagmo::gaco{allowed.generations, whole(set[0] * set[1]),
                                                 set[2], 0.0, 0.01, 1, whole(set[3])}};
         }},
        {"ihs",
         false,
         {population,
          {"phmcr", {0.85, 0.7, 0.95, 0.99}},
          {"ppar_min", {0.35, 0.1}},
          {"ppar_max", {0.99, 0.4, 0.7}},
          {"bw_min", {1e-5, 1e-3, 0.02}},
          {"bw_max", {1, 0.1, 0.3}}},
         {12, 0.85, 0.1, 0.99, 0.02, 1},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{
                 pagmo::ihs{allowed.ratings, set[1], set[2], set[3], set[4], set[5]}};
         }},
        {"bee_colony",
         false,
         {population, {"limit", {20, 50, 150, 500}}},
         {30, 150},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{pagmo::bee_colony{allowed.generations, whole(set[1])}};
         }},
        {"cmaes",
         false,
         {population, {"sigma0", {0.5, 0.1, 0.25, 1}}, {"ftol", {1e-6, 1e-4, 1e-2}}},
         {12, 0.25, 0.01},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{pagmo::cmaes{allowed.generations, -1, -1, -1, -1, set[1],
                                                  set[2], 1e-6, false, true}};
         }},
        {"simulated_annealing",
         false,
         {population,
          {"Ts", {0.3, 0.03, 0.1, 1}},
          {"Tf", {3e-4, 3e-3, 0.01}},
          {"bin_size", {20, 3, 8}}},
         {120, 0.3, 0.01, 20},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{pagmo::simulated_annealing{
                 set[1], set[2], 1 + allowed.ratings / (whole(set[3]) * allowed.variables), 1,
                 whole(set[3])}};
         }},
        {"nsga2",
         true,
         {front_population,
          {"cr", {0.95, 0.5, 0.8}},
          {"eta_c", {10, 2, 30}},
          {"m", {0.01, 0.05, 0.1, 0.2}},
          {"eta_m", {50, 2, 10}}},
         {28, 0.95, 2, 0.2, 2},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{
                 pagmo::nsga2{allowed.generations, set[1], set[2], set[3], set[4]}};
         }},
        {"moead",
         true,
         {front_population,
          {"neighbours", {20, 5, 10}},
          {"CR", {1, 0.2, 0.5, 0.8}},
          {"F", {0.5, 0.3, 0.8}},
          {"eta_m", {20, 2}}},
         {120, 20, 0.8, 0.5, 2},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{pagmo::moead{allowed.generations, "grid", "tchebycheff",
                                                  whole(set[1]), set[2], set[3], set[4]}};
         }},
        {"nspso",
         true,
         {front_population,
          {"omega", {0.6, 0.2, 0.4, 0.8}},
          {"c", {2, 1, 1.5}},
          {"v_coeff", {0.5, 0.2, 1}},
          {"leader_selection_range", {60, 20, 90}}},
         {120, 0.6, 1.5, 1, 60},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{pagmo::nspso{allowed.generations, set[1], set[2], set[2], 1.0,
                                                  set[3], whole(set[4])}};
         }},
        {"maco",
         true,
         ant_colony_knobs(front_population),
         {120, 0.35, 0.1, 7},
         [](const SearchBudget& allowed, const Tuning& set) {
             return pagmo::algorithm{pagmo::maco{allowed.generations, whole(set[0] * set[1]),
                                                 set[2], 1, whole(set[3])}};
         }},
    };
    return table;
}

}  // namespace hxopt
