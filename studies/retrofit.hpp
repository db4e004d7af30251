#pragma once

#include <string>
#include <vector>

#include "optimizers/search.hpp"
#include "problems/retrofit/retrofit_space.hpp"

namespace hxopt {

struct NewUnit {
    /// The unit joins or replaces the old exchanger with this index.
    std::size_t beside = 0;
    retrofit::Action action = retrofit::Action::add;
    /// The unit has this index among the exchangers of the new network.
    std::size_t index = 0;
    Rating rating;
    double investment = 0.0;
    double pumping_cost = 0.0;  ///< The pumping cost is in USD a year.
    /// The utility saving, in USD a year, and the heat saved are what would be lost if this unit
    /// alone were left out. Units compete for the same heat, so their savings do not add up to the
    /// whole.
    double utility_saving = 0.0;
    double heat_saved = 0.0;
};

struct RetrofitStudy {
    network::Simulation before;
    network::Network network;  ///< This network includes the new units.
    network::Simulation after;
    retrofit::Plan plan;  ///< The `unit` pointers of the plan's changes are null.
    std::vector<NewUnit> units = {};
    /// The front is sorted by rising investment, and ends at the greatest benefit.
    std::vector<retrofit::Plan> front = {};
    SearchSummary search = {};
    Notices notices = {};
};

/// Returns the retrofit of greatest yearly benefit within the network's budget and payback limit.
/// Changing nothing is always allowed.
RetrofitStudy find_retrofit(const network::Network& network, const SearchOptions& options);

}  // namespace hxopt
