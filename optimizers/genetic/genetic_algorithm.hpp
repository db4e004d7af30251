#pragma once

#include <string>

#include <pagmo/population.hpp>

#include "optimizers/genetic/evolution.hpp"

namespace hxopt {

/// This class presents the genetic algorithm as a pagmo algorithm. It solves only a PagmoProblem,
/// since no other problem tells which genes are ordered, which designs share a niche, and how to
/// resize a design.
class GeneticAlgorithm {
public:
    GeneticAlgorithm() : m_settings{.budget = genetic::design_budget} {}
    explicit GeneticAlgorithm(const RunSettings& settings) : m_settings(settings) {}

    /// The population founds the first island, and its leading members are replaced by the best
    /// designs found. Throws std::invalid_argument if the problem is not a PagmoProblem.
    [[nodiscard]] pagmo::population evolve(pagmo::population population) const;

    void set_seed(unsigned seed) { m_settings.seed = seed; }
    [[nodiscard]] static std::string get_name() { return "hxopt memetic genetic algorithm"; }

    /// Returns the outcome of the last call to evolve. pagmo's own algorithms keep their logs in
    /// this way.
    [[nodiscard]] const RunOutcome& outcome() const { return m_outcome; }

private:
    RunSettings m_settings;
    mutable RunOutcome m_outcome;
};

}  // namespace hxopt
