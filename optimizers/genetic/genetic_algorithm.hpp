#pragma once

#include <string>

#include <pagmo/population.hpp>

#include "optimizers/genetic/evolution.hpp"

namespace hxopt {

/// The genetic algorithm as a pagmo algorithm, for a PagmoProblem. It needs what only such a
/// problem tells: which genes are ordered, which designs share a niche, and how to resize one.
class GeneticAlgorithm {
public:
    GeneticAlgorithm() : m_settings{.budget = genetic::design_budget} {}
    explicit GeneticAlgorithm(const RunSettings& settings) : m_settings(settings) {}

    /// The population founds the first island, and its leading members are replaced by the best
    /// designs found. Throws std::invalid_argument for another kind of problem.
    [[nodiscard]] pagmo::population evolve(pagmo::population population) const;

    void set_seed(unsigned seed) { m_settings.seed = seed; }
    [[nodiscard]] static std::string get_name() { return "hxopt memetic genetic algorithm"; }

    /// Of the last call to evolve, as pagmo's own algorithms keep their logs.
    [[nodiscard]] const RunOutcome& outcome() const { return m_outcome; }

private:
    RunSettings m_settings;
    mutable RunOutcome m_outcome;
};

}  // namespace hxopt
