#pragma once

#include <array>
#include <atomic>
#include <vector>

#include "core/network/simulation.hpp"
#include "core/plate/pack.hpp"

namespace hxopt::retrofit {

/// Describes a standard Compabloc for one match, within its limits on pressure drop and F.
struct Unit {
    plate::Pack pack;
    double counterflow_ntu = 0.0;  ///< A counterflow exchanger with this NTU is as effective.
    double investment = 0.0;
    double pumping_cost = 0.0;  ///< The pumping cost is in USD a year.
};

/// Lists the units that no other beats in both effectiveness and cost. Only these few of the
/// millions of standard units need be searched: with constant properties the network sees only a
/// unit's effectiveness, and that does not depend on the temperatures.
struct Shortlist {
    enum Thrift : std::size_t { least_annual_cost, least_investment };

    /// There is one list for each Thrift, sorted by rising effectiveness.
    std::array<std::vector<Unit>, 2> units;

    std::size_t ratings = 0;
    bool is_sampled = false;  ///< This is true if there were too many units to rate them all.

    [[nodiscard]] bool empty() const { return units[0].empty(); }
};

/// Makes the shortlist for one match. It keeps only the cheapest of the units whose UA lies within
/// 0.5 % of each other. If there are more units than `max_ratings`, it rates a sample that
/// concentrates round the best so far.
Shortlist shortlist_for(const network::Network& network, const network::Flowsheet& sheet,
                        const network::Match& match, std::size_t max_ratings,
                        const std::atomic<bool>* stop);

}  // namespace hxopt::retrofit
