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

/// A run succeeds within this share of the proved optimum, or better.
constexpr double success_gap = 0.001;

/// A front succeeds with this share of the exact front's hypervolume.
constexpr double success_hypervolume = 0.995;

struct RunRecord {
    unsigned seed = 0;
    std::optional<double> value;  ///< the objective, or the hypervolume ratio; empty if infeasible
    std::optional<double> igd;
    std::optional<double> igd_plus;
    bool success = false;
    std::size_t evaluations = 0;
    double seconds = 0.0;
    std::optional<Improvement> reached;  ///< when it first met the target
    std::vector<Improvement> history;
};

using ProblemToCompare = std::variant<Case, caputo::Problem>;

/// What runs are scored against.
struct ReferenceOptimum {
    std::string name;
    Goals goals;
    std::optional<double> optimum =
        {};  ///< or the exact front's hypervolume; empty if none is feasible
    std::string basis = {};
    std::size_t variables = 0;                ///< with several kinds, the most of any
    std::optional<caputo::Proof> proof = {};  ///< for a problem of the literature
};

/// One problem, with its proved answer.
class ComparisonProblem {
public:
    /// With no goals for a front, the problem's own objective.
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
    std::shared_ptr<const SearchSpace> m_literature;  ///< in place of the three above
};

}  // namespace hxopt
