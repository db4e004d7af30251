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
/// surcharge in turn, and each limit's nearer bound is eased by a fifth.
/// `best` is the proved optimum of the standard catalogue. Shell types and fins that are searched
/// only on request are listed where they would save over a twentieth.
std::vector<Saving> find_savings(const Case& spec, const Rating& best, SearchBudget& budget);

}  // namespace hxopt
