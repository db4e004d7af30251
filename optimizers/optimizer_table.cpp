#include "optimizers/optimizer_table.hpp"

#include <algorithm>
#include <array>

#include <pagmo/algorithm.hpp>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "optimizers/genetic/genetic_algorithm.hpp"
#include "optimizers/pagmo_algorithms.hpp"
#include "problems/pagmo_problem.hpp"

namespace hxopt {
namespace {

constexpr std::array<std::pair<std::string_view, GaPart>, 3> ablations{{
    {"ga_no_local_search", GaPart::local_search},
    {"ga_no_resizing", GaPart::resizing},
    {"ga_no_niches", GaPart::niches},
}};

std::string tuned_name(const PagmoAlgorithm& algorithm) {
    return text(algorithm.name, "_tuned");
}

}  // namespace

std::vector<std::string> optimizer_names(std::size_t goals) {
    std::vector<std::string> names{"ga"};
    if (goals <= 2) names.emplace_back(exact_optimizer);
    for (const PagmoAlgorithm& algorithm : pagmo_algorithms())
        if (algorithm.for_fronts == (goals > 1))
            names.insert(names.end(), {std::string{algorithm.name}, tuned_name(algorithm)});
    if (goals == 1)
        for (const auto& ablation : ablations) names.emplace_back(ablation.first);
    return names;
}

void require_optimizer(const std::string& name, std::size_t goals, const std::string& field) {
    const std::vector<std::string> names = optimizer_names(goals);
    if (std::ranges::count(names, name) == 0)
        throw InputError{field, name,
                         text("for ", goals, goals == 1 ? " objective" : " objectives",
                              " the optimizers are ", join(names))};
}

RunOutcome run_optimizer(std::string_view name, const std::shared_ptr<const SearchSpace>& space,
                         const Goals& goals, const RunSettings& settings) {
    for (const PagmoAlgorithm& rival : pagmo_algorithms())
        if (name == rival.name || name == tuned_name(rival))
            return run_outside(rival.with(name == rival.name ? rival.usual() : rival.tuned), space,
                               goals, settings);
    RunSettings own = settings;
    for (const auto& [ablation, part] : ablations)
        if (name == ablation) own.left_out = part;
    const pagmo::algorithm algorithm{GeneticAlgorithm{own}};
    algorithm.evolve(pagmo::population{PagmoProblem{space, goals, PagmoProblem::Form::penalised}, 0,
                                       settings.seed});
    return algorithm.extract<GeneticAlgorithm>()->outcome();
}

}  // namespace hxopt
