#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "core/case/design.hpp"
#include "core/case/objectives.hpp"
#include "core/rating/score.hpp"

namespace hxopt {

/// The best designs so far, as an exact search of one branch sees them.
class Incumbents {
public:
    virtual ~Incumbents() = default;

    /// Whether a design with these values would enter. If not, none that is no better in any
    /// objective would: so a lower bound may stand in for a whole set of designs.
    [[nodiscard]] virtual bool wants(const Objectives& values) const = 0;

    /// For a feasible design that is wanted.
    virtual void add(const Objectives& values, std::function<Design()> design) = 0;

    /// Counts ratings about to be made. False when the search must stop instead.
    virtual bool spend(std::size_t ratings) = 0;
};

/// Every standard design that a case allows, in branches that can be searched in any order.
class Catalogue {
public:
    virtual ~Catalogue() = default;

    [[nodiscard]] virtual double candidates() const = 0;

    [[nodiscard]] virtual std::size_t branches() const = 0;
    /// For each branch, a guess at its best values. Only the order of search rests on it.
    [[nodiscard]] virtual std::vector<Objectives> prospects() const = 0;

    /// Adds every feasible design of the branch that the incumbents want.
    virtual void search(std::size_t branch, Incumbents& incumbents) const = 0;
};

/// Returns true if `checks`, which is given a `check` callable, reports a limit that is not met.
template <class Checks>
bool breaks_a_limit(const Checks& checks) {
    LimitsMet met;
    checks(met);
    return !met.all;
}

}  // namespace hxopt
