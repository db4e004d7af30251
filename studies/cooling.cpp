#include "studies/cooling.hpp"

#include <algorithm>

#include "core/base/errors.hpp"
#include "studies/search/search_budget.hpp"

namespace hxopt::cooling {

CoolingStudy study_cooling(const CoolingSystem& system, const SearchOptions& options) {
    SearchBudget budget{options};
    const auto states = static_cast<std::size_t>(system.loop.steps) + 1;
    const auto may_go_on = [&](std::size_t ratings, std::size_t steps_done) {
        if (options.progress) options.progress(steps_done, states);
        // An interrupted run still finishes the clean loop, so that it has something to show.
        if (budget.grant(ratings) < ratings || (options.stopped() && steps_done > 0)) return false;
        budget.spend(ratings);
        return true;
    };
    CoolingStudy study{simulate_loop(system.loop, may_go_on), std::nullopt, {}};
    if (options.progress) options.progress(states, states);
    budget.settle(study.work);
    if (study.history.states.empty())
        throw InputError{"--max-evaluations", text(options.max_evaluations),
                         "is too few to balance even the clean loop"};
    if (study.history.states.size() < states)
        study.history.notices.add("cut_short", options.stopped() ? "" : "--max-evaluations",
                                  "The run was ended after ", study.history.states.size() - 1,
                                  " of its ", states - 1, " steps.");
    if (!system.tower) return study;
    const Economics& economics = system.loop.shared.economics;
    const LoopState& clean = study.history.states.front();
    const TowerLoad load{study.history.water_flow, clean.return_temperature,
                         system.loop.water.inlet_temperature.value(), clean.pressure_drop,
                         economics.pump_efficiency};
    study.tower = size_tower(*system.tower, load);
    if (!system.upgrade) return study;
    study.options = upgrade_options(*system.upgrade, *system.tower, load, clean.duty, economics);
    study.cheapest = std::ranges::min_element(study.options, {}, [](const UpgradeOption& option) {
                         return option.objection.empty() ? option.annual_cost : unlimited;
                     })->name;
    return study;
}

}  // namespace hxopt::cooling
