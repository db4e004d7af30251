#pragma once

#include <memory>
#include <string>
#include <vector>

#include <pagmo/problem.hpp>

#include "hxopt/hxopt.hpp"

namespace hxopt {
inline namespace v1 {

/// A DesignProblem presents a case of one exchanger type to your own pagmo algorithm. Any vector
/// within or beyond the bounds is safe to evaluate, and the fitness is never NaN. The meaning and
/// number of the variables and constraints may change between releases, so use `rate` to read a
/// vector. The constrained and penalised forms both serialize, so they run on a fork_island.
class DesignProblem {
public:
    /// The case's own objective is used if `objectives` is empty. Throws BadInput.
    explicit DesignProblem(const CaseFile& file, bool standard = false,
                           const std::vector<std::string>& objectives = {});

    /// Returns a problem whose fitness is the objectives in their own units, followed by one
    /// inequality for each limit of this exchanger type and case. An inequality is relative to its
    /// bound, and is negative where there is slack.
    [[nodiscard]] pagmo::problem constrained() const;

    /// Returns a problem for an algorithm that takes no constraints. A feasible design scores the
    /// inverse hyperbolic sine of each objective. Any other scores above 100, and higher the
    /// further it is from feasible.
    [[nodiscard]] pagmo::problem penalised() const;

    /// Returns the full rating of a decision vector. Throws BadInput if it stands for no exchanger.
    [[nodiscard]] Result rate(const pagmo::vector_double& x) const;

private:
    struct Contents;
    std::shared_ptr<const Contents> m_contents;
};

/// Returns a problem from the literature. The name is "caputo:1", "caputo:2" or "caputo:3", with
/// any of ":later", ":small_tubes" and ":re2300" appended. The variables are the shell diameter,
/// the tube diameter and the baffle spacing in m, and are clamped to their bounds. The fitness is
/// the cost in EUR and, with ":re2300", the inequality 1 - Re/2300. Throws BadInput.
pagmo::problem literature_problem(const std::string& name);

}  // namespace v1
}  // namespace hxopt
