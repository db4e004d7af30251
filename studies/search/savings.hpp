#pragma once

#include <optional>
#include <string>
#include <vector>

#include "studies/search/search_budget.hpp"

namespace hxopt {

/// What one limit or rule costs: how much better the proved optimum is with it alone eased.
struct Saving {
    std::string name;
    std::string label;
    std::string case_key;
    Dimension dimension = Dimension::none;
    std::optional<double> from = std::nullopt;  ///< a limit's bound; a rule is dropped whole
    std::optional<double> to = std::nullopt;
    double objective = 0.0;
    /// In total annual cost; below 0 if another objective gains at its expense.
    double yearly = 0.0;
    bool is_on_request = false;  ///< a construction that was not searched, and no rule
    std::string summary = {};    ///< of the design that this would allow
};

/// Those that bind, largest first. Each rule of the practice is dropped, and each limit's nearer
/// bound eased by a fifth, in an exact search of its own. `best` is the proved optimum of the
/// standard catalogue under `held`; `spec` is held to nothing. F shells and low fins, which are
/// searched on request only, are among them where they would save over a twentieth.
std::vector<Saving> find_savings(const Case& spec, const Held& held, const Rating& best,
                                 SearchBudget& budget);

}  // namespace hxopt
