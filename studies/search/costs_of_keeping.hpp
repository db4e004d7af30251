#pragma once

#include <optional>
#include <string>
#include <vector>

#include "studies/search/search_budget.hpp"

namespace hxopt {

/// This says what it would cost to keep a rule that the best design departs from.
struct CostOfKeeping {
    /// A design that keeps the rule is sought up to this many times the best ranked value.
    static constexpr double reach = 2.0;

    Rule rule;
    /// This is the rise in the true objective. It is empty if no design within reach keeps the
    /// rule.
    std::optional<double> objective = std::nullopt;
    std::string summary = {};
};

/// Each cost is proved by an exact search in which that rule is a limit.
std::vector<CostOfKeeping> find_costs_of_keeping(const Case& spec, const Rating& best,
                                                 SearchBudget& budget);

}  // namespace hxopt
