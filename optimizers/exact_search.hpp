#pragma once

#include <functional>
#include <vector>

#include "optimizers/run.hpp"
#include "problems/catalogue.hpp"

namespace hxopt {

struct CatalogueEntry {
    Objectives objectives;
    std::function<Design()> design;
};

struct ExactOutcome {
    std::vector<CatalogueEntry> best;  ///< best first, or a front sorted by the first goal
    std::size_t ratings = 0;
    std::vector<Improvement> history;
    bool complete = false;  ///< only then is `best` proved
};

/// Branch and bound over a whole catalogue: the `top` best designs for one goal, with total annual
/// cost breaking ties, or the front for two. A budget of 0 is no limit.
ExactOutcome search_exactly(const Catalogue& catalogue, const Goals& goals, std::size_t top,
                            const RunSettings& settings);

}  // namespace hxopt
