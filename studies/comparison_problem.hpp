#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "optimizers/dominance.hpp"
#include "optimizers/search.hpp"
#include "problems/literature/caputo_proof.hpp"

namespace hxopt {

/// A run succeeds if its value is at most this fraction above the proved optimum.
constexpr double success_gap = 0.001;

/// A front succeeds if it reaches this fraction of the exact front's hypervolume.
constexpr double success_hypervolume = 0.995;

struct RunRecord {
    unsigned seed = 0;
    /// The value is the best objective, which is empty if the run found nothing feasible. A run for
    /// a front gives its hypervolume ratio instead.
    std::optional<double> value;
    std::optional<double> igd;
    std::optional<double> igd_plus;
    bool success = false;
    std::size_t evaluations = 0;
    double seconds = 0.0;
    std::optional<Improvement> reached;  ///< This is the first improvement that met the target.
    std::vector<Improvement> history;
};

using ProblemToCompare = std::variant<Case, caputo::Problem>;

/// Runs are scored against this reference.
struct ReferenceOptimum {
    std::string name;
    Goals goals;
    /// The optimum is the best objective, or the exact front's hypervolume. It is empty if no
    /// standard design is feasible.
    std::optional<double> optimum = {};
    std::string basis = {};
    /// If several exchanger types are searched, this is the largest count of variables among them.
    std::size_t variables = 0;
    /// Only a problem from the literature has this proof.
    std::optional<caputo::Proof> proof = {};
};

/// This class holds one problem on which optimizers are compared, with its proved answer.
class ComparisonProblem {
public:
    /// If `front_goals` is empty, the goal is the problem's own objective.
    ComparisonProblem(const ProblemToCompare& problem, const Goals& front_goals,
                      const SearchOptions& options);

    [[nodiscard]] const ReferenceOptimum& reference_optimum() const { return m_reference_optimum; }
    [[nodiscard]] bool is_for_front() const { return m_reference_optimum.goals.size() > 1; }
    [[nodiscard]] RunRecord run(const SearchOptions& options) const;

private:
    void prepare(const Case& spec, const Goals& front_goals, const SearchOptions& options);
    void score(RunRecord& record) const;

    ReferenceOptimum m_reference_optimum;
    CaseSpaces m_standard;
    CaseSpaces m_open;
    GoalTable m_reference;
    /// A problem from the literature uses this space instead of `m_standard`, `m_open` and
    /// `m_reference`.
    std::shared_ptr<const SearchSpace> m_literature;
};

}  // namespace hxopt
