#include "studies/retrofit.hpp"

#include <algorithm>
#include <limits>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/plate/plate_model.hpp"
#include "optimizers/indicators.hpp"
#include "optimizers/optimizer_table.hpp"
#include "optimizers/parallel.hpp"
#include "studies/search/search_budget.hpp"

namespace hxopt {
namespace {

using namespace network;
using retrofit::Action;
using retrofit::Plan;

/// Each rating of this budget solves a whole network. A third of them go to the front.
constexpr std::size_t retrofit_budget = 240'000;
constexpr std::size_t max_retrofit_exchangers = 100;

void insert_beside(std::vector<Step>& path, const std::string& old, const std::string& added,
                   bool after) {
    for (auto step = path.begin(); step != path.end(); ++step) {
        for (Branch& branch : step->branches) insert_beside(branch.path, old, added, after);
        if (!step->branches.empty() || step->exchanger != old) continue;
        path.insert(after ? step + 1 : step, Step{added});
        return;
    }
}

/// Installs a new unit, and returns its index. An added unit takes the hot stream after the old
/// exchanger, and the cold stream before it.
std::size_t install(Network& changed, const Flowsheet& sheet, std::size_t index,
                    const retrofit::Change& change) {
    Exchanger unit{.name = changed.exchangers[index].name,
                   .model = &plate::compabloc(),
                   .design = plate::compabloc().design_from(change.unit->pack),
                   .hottest = changed.exchangers[index].hottest};
    if (change.action == Action::replace) {
        changed.exchangers[index] = unit;
        return index;
    }
    while (std::ranges::count(changed.exchangers, unit.name, &Exchanger::name) > 0)
        unit.name += "+";
    for (const Side side : both_sides)
        insert_beside(changed.streams[sheet.matches()[index].sides[side].stream].path,
                      changed.exchangers[index].name, unit.name, side == Side::hot);
    changed.exchangers.push_back(unit);
    return changed.exchangers.size() - 1;
}

Rating rate_installed(const Network& changed, const Simulation& after, std::size_t index) {
    Case unit = unit_case(changed, after.sheet, after.sheet.matches()[index]);
    const ExchangerState& state = after.exchangers[index];
    unit.streams.hot.inlet_temperature = state.inlet.hot;
    unit.streams.hot.outlet_temperature = state.outlet.hot;
    unit.streams.cold.inlet_temperature = state.inlet.cold;
    return plate::compabloc().rate(SolvedCase{unit}, changed.exchangers[index].design);
}

Plan without_units(Plan plan) {
    for (retrofit::Change& change : plan.changes) change.unit = nullptr;
    return plan;
}

RetrofitStudy study_of(const Network& network, Simulation before,
                       const retrofit::RetrofitSpace& space, const Genome& best) {
    const Plan plan = space.plan(best);
    Network changed = network;
    std::vector<NewUnit> units;
    for (std::size_t i = 0; i < plan.changes.size(); ++i) {
        const retrofit::Change& change = plan.changes[i];
        if (change.action == Action::leave) continue;
        const Plan without = space.plan(retrofit::RetrofitSpace::leaving(best, i));
        units.push_back({i,
                         change.action,
                         install(changed, before.sheet, i, change),
                         {},
                         change.unit->investment,
                         change.unit->pumping_cost,
                         plan.utility_saving - without.utility_saving,
                         without.utilities.heating - plan.utilities.heating});
    }
    Simulation after = simulate(changed);
    for (NewUnit& unit : units) unit.rating = rate_installed(changed, after, unit.index);
    return {std::move(before), std::move(changed), std::move(after), without_units(plan),
            std::move(units)};
}

/// Returns a shortlist of units for each exchanger. If the ratings are limited, the shortlists get
/// two thirds of them, or all but the search's usual budget if that is more.
std::vector<retrofit::Shortlist> shortlists_for(const Network& network, const Flowsheet& sheet,
                                                const SearchOptions& options,
                                                SearchBudget& shared_budget, Notices& notices) {
    std::vector<retrofit::Shortlist> shortlists(network.exchangers.size());
    if (shortlists.empty()) return shortlists;
    notices =
        spaces_for(at_token_duty(unit_case(network, sheet, sheet.matches().front())).spec(), {true})
            .notices;
    const std::size_t budget = options.max_evaluations;
    const std::size_t each =
        budget == 0 ? std::numeric_limits<std::size_t>::max()
                    : (budget - std::min(retrofit_budget, (budget + 2) / 3)) / shortlists.size();
    ProgressCounter progress{options.progress, shortlists.size()};
    for_each_index(shortlists.size(), [&](std::size_t i) {
        if (!options.stopped())
            shortlists[i] =
                retrofit::shortlist_for(network, sheet, sheet.matches()[i], each, options.stop);
        progress.advance();
    });
    for (const retrofit::Shortlist& shortlist : shortlists) shared_budget.spend(shortlist.ratings);
    if (std::ranges::any_of(shortlists, &retrofit::Shortlist::is_sampled))
        notices.add("units_sampled", "--max-evaluations",
                    "The budget reaches only to a sample of the standard units, ", each,
                    " for each exchanger; without it a better retrofit may be found.");
    return shortlists;
}

void require_retrofit_input(const Network& network, const SearchOptions& options) {
    if (options.is_exact())
        throw InputError{"--optimizer", "exact", "there is no exact search for a retrofit; use ga"};
    require_optimizer(options.optimizer, 1, "--optimizer");
    if (network.exchangers.size() > max_retrofit_exchangers)
        throw InputError{"exchangers", text(network.exchangers.size()),
                         text("a retrofit takes at most ", max_retrofit_exchangers)};
    if (network.heating_price == 0.0 && network.cooling_price == 0.0)
        throw InputError{"economics.heating_price", "",
                         "is required: with free utilities no retrofit pays"};
}

}  // namespace

RetrofitStudy find_retrofit(const Network& network, const SearchOptions& options) {
    require_retrofit_input(network, options);
    SearchBudget shared_budget{options};
    RunSettings settings{.seed = options.seed, .stop = options.stop};
    Simulation before = simulate(network);
    Notices notices;
    auto shortlists = shortlists_for(network, before.sheet, options, shared_budget, notices);
    const auto space =
        std::make_shared<const retrofit::RetrofitSpace>(network, std::move(shortlists));

    const std::size_t budget =
        options.max_evaluations > 0 ? shared_budget.grant() : retrofit_budget;
    const Goals trade_off{Objective::purchase_cost, Objective::total_annual_cost};
    Front<Individual> front{trade_off};
    front.add({space->leave_all(), {}, space->evaluate(space->leave_all()).objectives, 0.0, {}});
    SearchSummary summary;
    const auto search = [&](std::string_view optimizer, const Goals& goals, std::size_t ratings) {
        settings.budget = ratings;
        const RunOutcome outcome = run_optimizer(optimizer, space, goals, settings);
        shared_budget.spend(outcome.ratings);
        for (const Individual& found : outcome.best)
            if (found.feasible()) front.add(found);
    };
    search(options.optimizer, {Objective::total_annual_cost}, budget - budget / 3);
    search("ga", trade_off, budget / 3);
    constexpr std::size_t points_reported = 40;
    front.keep_only(most_telling(goal_table(front.points(), trade_off), points_reported));

    RetrofitStudy study =
        study_of(network, std::move(before), *space, front.points().back().genome);
    for (const Individual& point : front.points())
        study.front.push_back(without_units(space->plan(point.genome)));
    summary.optimizer = options.optimizer;
    summary.seed = options.seed;
    summary.standard = true;
    shared_budget.settle(summary);
    study.notices = std::move(notices);
    study.search = summary;
    return study;
}

}  // namespace hxopt
