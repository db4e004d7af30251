#pragma once

#include <optional>
#include <vector>

#include "core/cooling/loop.hpp"
#include "core/cooling/upgrades.hpp"
#include "optimizers/search.hpp"

namespace hxopt::cooling {

/// A CoolingSystem holds everything that a cooling file says. An upgrade needs a tower.
struct CoolingSystem {
    Loop loop;
    std::optional<Tower> tower;
    std::optional<Upgrade> upgrade;
};

struct CoolingStudy {
    LoopHistory history;
    std::optional<TowerSize> tower;
    std::vector<UpgradeOption> options;
    /// The summary gives the study's count of ratings and its time.
    SearchSummary work = {};
    /// The cheapest option has the lowest annual cost among those that reach the water temperature.
    std::string cheapest = {};
};

/// Simulates the loop, and sizes the tower for the clean loop, which rejects the most heat. Only
/// the budget, the stop flag and the progress of `options` apply.
CoolingStudy study_cooling(const CoolingSystem& system, const SearchOptions& options);

}  // namespace hxopt::cooling
