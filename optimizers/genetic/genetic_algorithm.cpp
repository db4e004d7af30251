#include "optimizers/genetic/genetic_algorithm.hpp"

#include <algorithm>
#include <stdexcept>

#include "problems/pagmo_problem.hpp"

namespace hxopt {

pagmo::population GeneticAlgorithm::evolve(pagmo::population population) const {
    const auto* problem = population.get_problem().extract<PagmoProblem>();
    if (problem == nullptr)
        throw std::invalid_argument{get_name() + " cannot solve " +
                                    population.get_problem().get_name()};
    std::vector<Genome> founders;
    for (const pagmo::vector_double& x : population.get_x())
        founders.push_back(problem->genome_of(x));
    m_outcome = genetic::evolve(problem->space(), problem->objectives(), m_settings, founders);
    population.get_problem().increment_fevals(m_outcome.ratings);
    for (std::size_t i = 0; i < std::min(population.size(), m_outcome.best.size()); ++i)
        population.set_x(i, problem->vector_of(m_outcome.best[i].genome));
    return population;
}

}  // namespace hxopt
