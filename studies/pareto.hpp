#pragma once

#include <optional>
#include <string>
#include <vector>

#include "studies/design.hpp"

namespace hxopt {

struct ParetoStudy {
    Goals goals;
    std::vector<Rating> front;          ///< The front is sorted by the first goal.
    std::vector<std::size_t> extremes;  ///< Each goal has the index of its best point on the front.
    std::size_t knee = 0;
    std::size_t least_annual_cost = 0;
    /// The hypervolume is taken with the goals scaled to the front's own range.
    double hypervolume = 0.0;
    Notices notices;  ///< The notices say what was not searched.
    bool compares_types = false;
    SearchSummary search;
    std::optional<DesignStudy> failure;  ///< The failure is explained only if the front is empty.
};

/// Throws InputError, naming --objectives, unless there are two or three different goals.
void require_front_goals(const Goals& goals);

ParetoStudy find_front(const Case& spec, const Goals& goals, const SearchOptions& options);

}  // namespace hxopt
