#include "api/own_optimizers.hpp"

#include <algorithm>

#include <pagmo/problem.hpp>

#include "api/contents.hpp"
#include "optimizers/optimizer_table.hpp"

namespace hxopt::api {

Result run_with(const std::string& command, const Request& request, const Optimizers& optimizers) {
    return reporting_bad_input([&] {
        OwnOptimizers own;
        for (const auto& named : optimizers) {
            for (const std::size_t goals : {1, 2})
                if (std::ranges::count(optimizer_names(goals), named.first) > 0)
                    throw InputError{
                        "--optimizers", named.first,
                        "is the name of a built-in optimizer; give your function another"};
            own[named.first] = [&named](const pagmo::problem& problem, const Start& start) {
                named.second(problem, start.seed, start.ratings_left);
            };
        }
        return run_command(command, request, {}, own);
    });
}

std::vector<double> fitness_within_budget(const pagmo::problem& problem,
                                          const std::vector<double>& x) {
    try {
        return problem.fitness(x);
    } catch (const BudgetSpent&) {
        return {};
    }
}

}  // namespace hxopt::api
