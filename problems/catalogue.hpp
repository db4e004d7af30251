#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "core/case/design.hpp"
#include "core/case/objectives.hpp"
#include "core/rating/score.hpp"

namespace hxopt {

/// The incumbents are the best designs so far, as the exact search of one branch sees them. The
/// values that they compare include the surcharges.
class Incumbents {
public:
    virtual ~Incumbents() = default;

    /// Returns true if a design with these values would join the incumbents. If it would not, a
    /// design could join only by being better in some objective, so a lower bound may stand in for
    /// a whole set of designs.
    [[nodiscard]] virtual bool wants(const Objectives& values) const = 0;

    /// Returns the surcharge above which a design with these true objectives is not wanted.
    [[nodiscard]] virtual double headroom(const Objectives& objectives) const = 0;
    /// Returns one number by which values can be put in order, the most promising first.
    [[nodiscard]] virtual double merit(const Objectives& values) const = 0;
    /// Adds a design, which must be feasible and wanted.
    virtual void add(const Objectives& values, std::function<Design()> design) = 0;

    /// Counts ratings that are about to be made. Returns false if the search must stop instead.
    virtual bool spend(std::size_t ratings) = 0;
};

/// A catalogue numbers its families of designs by group, and by place in the group.
struct FamilyNumber {
    std::size_t group;
    std::size_t within;
};

/// A shortlist names the families that may hold a design below some value. It also holds for any
/// lower value, and for any case with the same catalogue whose limits and surcharges are no easier.
using Shortlist = std::vector<FamilyNumber>;

/// A catalogue holds every standard design that a case allows, in branches that can be searched in
/// any order.
class Catalogue {
public:
    virtual ~Catalogue() = default;

    [[nodiscard]] virtual double candidates() const = 0;

    [[nodiscard]] virtual std::size_t branches() const = 0;
    /// Returns a guess at the best objectives of each branch. The guesses decide only the order of
    /// the search.
    [[nodiscard]] virtual std::vector<Objectives> prospects() const = 0;

    /// Adds every feasible design of the branch that the incumbents want.
    virtual void search(std::size_t branch, Incumbents& incumbents) const = 0;
    /// A catalogue that is too large to list at once gives its branches in stages.
    [[nodiscard]] virtual bool comes_in_stages() const { return false; }
    /// Replaces the branches by those of the next stage, and returns false if there is none.
    virtual bool next_stage(const Incumbents& /*known*/) { return false; }

    /// Returns the families that may hold a wanted design, in place of a search. A catalogue that
    /// is quick to list returns nothing, and ignores the shortlist of another.
    virtual std::optional<Shortlist> shortlist(const Incumbents& /*known*/) { return std::nullopt; }
    virtual void keep_only(const Shortlist& /*families*/) {}
};

/// Returns what `checks` reports to the `check` callable that it is given.
template <class Checks>
LimitsMet limits_met(const Checks& checks) {
    LimitsMet met;
    checks(met);
    return met;
}

}  // namespace hxopt
