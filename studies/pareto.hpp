#pragma once

#include <optional>
#include <string>
#include <vector>

#include "studies/design.hpp"

namespace hxopt {

struct ParetoStudy {
    Goals goals;
    std::vector<Rating> front;          ///< sorted by the first goal
    std::vector<std::size_t> extremes;  ///< the best point in each goal
    std::size_t knee = 0;
    std::size_t least_annual_cost = 0;
    double hypervolume = 0.0;  ///< with the goals scaled to the front's own range
    Notices notices;           ///< of what was not searched
    bool compares_types = false;
    SearchSummary search;
    std::optional<DesignStudy> failure;  ///< if the front is empty
};

/// Throws InputError, for --objectives, unless there are two or three different goals.
void require_front_goals(const Goals& goals);

ParetoStudy find_front(const Case& spec, const Goals& goals, const SearchOptions& options);

}  // namespace hxopt
