#pragma once

#include "studies/search/search_budget.hpp"

namespace hxopt {

/// This change to a case's `search` admits a design that a search has rated as feasible.
struct SearchRemedy {
    /// These keys are removed if there is no value, and are otherwise pinned to it.
    std::vector<std::string> keys;
    std::optional<Value> value = std::nullopt;
    Dimension dimension = Dimension::none;
};

/// Tries the case without each of its `search` keys, and then without all of them. If the nearest
/// design's tubes cannot stand the pressure or the temperature, it also tries thicker walls and
/// other metals.
std::vector<SearchRemedy> find_search_remedies(const Case& spec, const Rating& nearest,
                                               SearchBudget& budget);

}  // namespace hxopt
