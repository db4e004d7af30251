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
    /// The designs come best first. A front is sorted by the first goal.
    std::vector<CatalogueEntry> best;
    std::size_t ratings = 0;
    std::vector<Improvement> history;
    /// The designs in `best` are proved optimal only if the search is complete.
    bool complete = false;
};

/// Searches a whole catalogue by branch and bound. One goal gives the `top` best designs, with
/// total annual cost breaking ties; two goals give the front. A budget of 0 means no limit.
ExactOutcome search_exactly(Catalogue& catalogue, const Goals& goals, std::size_t top,
                            const RunSettings& settings);

/// Returns the families of the catalogue that may hold a design whose ranked value is below
/// `to_beat`.
std::optional<Shortlist> shortlist_below(Catalogue& catalogue, Objective goal, double to_beat);

}  // namespace hxopt
