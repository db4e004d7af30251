#include "studies/search/search_remedies.hpp"

#include <algorithm>

#include "core/base/errors.hpp"
#include "core/materials/materials.hpp"
#include "optimizers/genetic/evolution.hpp"
#include "studies/search/attempt.hpp"

namespace hxopt {
namespace {

/// Any feasible design proves the advice, so a short run of the genetic algorithm is enough.
std::optional<Design> some_design(const Case& spec, SearchBudget& budget) {
    if (budget.is_spent()) return std::nullopt;
    try {
        const Attempt tried =
            attempt(spec, budget.options_for("ga", genetic::design_budget / 25), budget);
        return tried.ranked.empty() ? std::nullopt : std::optional{tried.ranked.front().design};
    } catch (const InputError&) {
        return std::nullopt;  // The changed keys leave no catalogue.
    }
}

void remove_keys(const Case& spec, SearchBudget& budget, std::vector<SearchRemedy>& remedies) {
    std::vector<std::string> all;
    for (const auto& entry : spec.search) {
        all.push_back(entry.first);
        Case wider = spec;
        wider.search.erase(entry.first);
        if (some_design(wider, budget)) remedies.push_back({{entry.first}});
    }
    Case open = spec;
    open.search.clear();
    if (remedies.empty() && all.size() > 1 && some_design(open, budget)) remedies.push_back({all});
}

/// Lists these choices for a key, and recommends the one that the search takes.
void offer(Case spec, const std::string& key, std::vector<Value> choices, Dimension dimension,
           SearchBudget& budget, std::vector<SearchRemedy>& remedies) {
    spec.search[key] = {std::move(choices), {}};
    if (const auto design = some_design(spec, budget); design && design->find(key) != nullptr)
        remedies.push_back({{key}, *design->find(key), dimension});
}

}  // namespace

std::vector<SearchRemedy> find_search_remedies(const Case& spec, const Rating& nearest,
                                               SearchBudget& budget) {
    std::vector<SearchRemedy> remedies;
    remove_keys(spec, budget, remedies);
    const auto breaks = [&](Limit limit) {
        return std::ranges::any_of(nearest.constraints, [&](const Constraint& each) {
            return each.limit == limit && !each.met();
        });
    };
    // These walls are 12, 10, 8, 6 and 4 BWG.
    if (breaks(Limit::tube_wall) && !spec.search.contains("tube_bwg"))
        offer(spec, "tube_wall", {0.002769, 0.003404, 0.004191, 0.005156, 0.006045},
              Dimension::small_length, budget, remedies);
    if (!breaks(Limit::tube_wall) && !breaks(Limit::metal_temperature)) return remedies;
    std::vector<Value> metals;
    for (const TubeMaterial& material : tube_materials())
        metals.emplace_back(std::string{material.metal.name});
    offer(spec, "tube_material", std::move(metals), Dimension::none, budget, remedies);
    return remedies;
}

}  // namespace hxopt
