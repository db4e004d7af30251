#pragma once

#include <optional>
#include <string>
#include <vector>

#include "studies/search/search_budget.hpp"

namespace hxopt {

/// A saving says what one limit or rule costs. It is how much the proved optimum improves when that
/// one alone is eased.
struct Saving {
    std::string name;
    std::string label;
    std::string case_key;
    Dimension dimension = Dimension::none;
    /// `from` and `to` are a limit's bound before and after easing. A rule has neither, because it
    /// is dropped whole.
    std::optional<double> from = std::nullopt;
    std::optional<double> to = std::nullopt;
    double objective = 0.0;
    /// The yearly saving is in total annual cost. It is negative if another objective gains at the
    /// expense of that cost.
    double yearly = 0.0;
    /// This is set if the saving comes from a construction that is searched only on request, and
    /// not from a rule.
    bool is_on_request = false;
    std::string summary = {};  ///< The summary describes the design that the easing would allow.
};

/// Returns the rules and limits that are active, the largest saving first. Each rule loses its
/// surcharge, and each limit's nearer bound is eased by a fifth, in an exact search of its own.
/// `best` is the proved optimum of the standard catalogue. Shell types and fins that are searched
/// only on request are listed where they would save over a twentieth.
std::vector<Saving> find_savings(const Case& spec, const Rating& best, SearchBudget& budget);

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
