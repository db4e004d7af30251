#pragma once

#include <array>
#include <atomic>
#include <vector>

#include "core/network/simulation.hpp"
#include "core/plate/pack.hpp"

namespace hxopt::retrofit {

/// A standard Compabloc for one match, within its pressure-drop and F limits.
struct Unit {
    plate::Pack pack;
    double counterflow_ntu = 0.0;  ///< of the counterflow exchanger that is as effective
    double investment = 0.0;
    double pumping_cost = 0.0;  ///< USD a year
};

/// With constant properties, all that the network sees of a unit is its effectiveness, and that
/// does not depend on the temperatures. So of the millions of standard units, only those need be
/// searched that no other beats in both effectiveness and cost.
struct Shortlist {
    enum Thrift : std::size_t { least_annual_cost, least_investment };

    std::array<std::vector<Unit>, 2> units;  ///< by Thrift, each by rising effectiveness

    std::size_t ratings = 0;
    bool is_sampled = false;  ///< the budget did not reach to every unit

    [[nodiscard]] bool empty() const { return units[0].empty(); }
};

/// Among units whose UA lies within 0.5 % of each other, it keeps the cheapest. If there are more
/// units than `max_ratings`, it rates a sample that crowds round the best it has seen.
Shortlist shortlist_for(const network::Network& network, const network::Flowsheet& sheet,
                        const network::Match& match, std::size_t max_ratings,
                        const std::atomic<bool>* stop);

}  // namespace hxopt::retrofit
