#include "optimizers/search.hpp"

#include <algorithm>
#include <cmath>

#include "optimizers/dominance.hpp"
#include "optimizers/exact_search.hpp"
#include "optimizers/genetic/evolution.hpp"
#include "optimizers/optimizer_table.hpp"

namespace hxopt {
namespace {

void add_work(SearchSummary& summary, std::size_t ratings,
              const std::vector<Improvement>& history) {
    extend_history(summary.history, summary.evaluations, history);
    summary.evaluations += ratings;
}

std::vector<Found> run_stochastic(const std::shared_ptr<const DesignSpace>& space,
                                  const Goals& goals, const SearchOptions& options,
                                  const RunSettings& settings, SearchSummary& summary) {
    const RunOutcome outcome = run_chosen(options, space, goals, settings);
    add_work(summary, outcome.ratings, outcome.history);
    std::vector<Found> found;
    for (const Individual& individual : outcome.best) {
        if (goals.size() == 1 && found.size() == options.top) break;
        if (auto design = space->design(individual.genome))
            found.push_back({space.get(), std::move(*design), individual.objectives,
                             individual.rank.violation});
    }
    return found;
}

std::vector<Found> run_short_search(const std::shared_ptr<const DesignSpace>& space,
                                    const Goals& goals, std::size_t top, RunSettings settings,
                                    SearchSummary& summary) {
    settings.budget = 3000;
    settings.seed = 1;
    SearchSummary own;
    std::vector<Found> found = run_stochastic(space, goals, {.top = top}, settings, own);
    summary.evaluations += own.evaluations;
    return found;
}

std::vector<Found> run_exact(const std::shared_ptr<const DesignSpace>& space, const Goals& goals,
                             const SearchOptions& options, const RunSettings& settings,
                             std::vector<Found> guides, SearchSummary& summary) {
    auto catalogue = space->catalogue(options.cuts);
    if (options.among != nullptr) catalogue->keep_only(*options.among);

    // In a large catalogue, a search with nothing to beat can spend most of its time on poor
    // designs. The value to beat only guides the search, and the proof does not rest on it.
    const bool is_large =
        catalogue->comes_in_stages() || space->solved().spec().practice.many_units;
    if (guides.empty() && is_large && goals.size() == 1 && settings.to_beat == unlimited &&
        settings.budget == 0)
        guides = run_short_search(space, goals, options.top, settings, summary);
    std::erase_if(guides, [](const Found& guide) { return guide.violation > 0.0; });
    guides.resize(guides.size() < options.top ? 0 : options.top);
    RunSettings guided = settings;
    if (!guides.empty()) {
        const double value = guides.back().objectives[goals[0]];
        guided.to_beat = value + 1e-6 * std::abs(value);
    }
    ExactOutcome outcome = search_exactly(*catalogue, goals, options.top, guided);
    if (guided.to_beat < settings.to_beat && outcome.complete &&
        outcome.best.size() < options.top) {
        summary.evaluations += outcome.ratings;
        catalogue = space->catalogue(options.cuts);
        outcome = search_exactly(*catalogue, goals, options.top, settings);
    }
    add_work(summary, outcome.ratings, outcome.history);
    // Counting the candidates takes as long as a search with a value to beat, and only a first
    // search, which has no such value, reports the count.
    if (settings.to_beat == unlimited)
        summary.candidates = summary.candidates.value_or(0.0) + catalogue->candidates();
    summary.complete = summary.complete && outcome.complete;
    if (!outcome.complete && outcome.best.empty()) return guides;
    std::vector<Found> found;
    for (const CatalogueEntry& entry : outcome.best)
        found.push_back({space.get(), entry.design(), entry.objectives});
    return found;
}

}  // namespace

bool SearchOptions::is_exact() const {
    return optimizer == exact_optimizer;
}

std::vector<Found> Findings::merged(const Goals& goals) const {
    std::vector<Found> all;
    for (const std::vector<Found>& found : by_space)
        std::ranges::copy_if(found, std::back_inserter(all),
                             [](const Found& f) { return f.violation == 0.0; });
    std::ranges::stable_sort(all, {}, [&](const Found& found) {
        return std::pair{found.objectives[goals[0]],
                         found.objectives[Objective::total_annual_cost]};
    });
    if (goals.size() == 1) return all;
    Front<Found> front{goals};
    for (const Found& found : all) front.add(found);
    return front.points();
}

std::size_t default_budget(const std::string& optimizer, std::size_t goals) {
    // Only `ga` gets a larger budget for a front, because pagmo's multi-objective algorithms spend
    // several times longer sorting than rating.
    return goals > 1 && optimizer == "ga" ? genetic::front_budget : genetic::design_budget;
}

RunOutcome run_chosen(const SearchOptions& options, const std::shared_ptr<const SearchSpace>& space,
                      const Goals& goals, const RunSettings& settings) {
    return options.own != nullptr ? run_outside(*options.own, space, goals, settings)
                                  : run_optimizer(options.optimizer, space, goals, settings);
}

Findings search_spaces(const CaseSpaces& spaces, const Goals& goals, const SearchOptions& options) {
    if (options.own == nullptr) require_optimizer(options.optimizer, goals.size(), "--optimizer");
    RunSettings settings{.seed = options.seed, .stop = options.stop, .to_beat = options.to_beat};
    Findings findings;
    SearchSummary& summary = findings.summary;
    summary.optimizer = options.optimizer;
    summary.seed = options.seed;
    summary.standard = options.standard || options.is_exact() ||
                       spaces.spaces.front()->solved().spec().practice.standard_sizes;
    summary.complete = options.is_exact();
    ProgressCounter progress{options.progress, spaces.spaces.size()};
    for (const auto& space : spaces.spaces) {
        std::vector<Found>& found = findings.by_space.emplace_back();
        if (options.max_evaluations > 0) {
            const std::size_t spaces_left = spaces.spaces.size() + 1 - findings.by_space.size();
            settings.budget =
                (options.max_evaluations - summary.evaluations + spaces_left - 1) / spaces_left;
            summary.complete = summary.complete && settings.budget > 0;
            if (settings.budget == 0) {
                progress.advance();
                continue;
            }
        } else if (!options.is_exact()) {
            settings.budget = default_budget(options.optimizer, goals.size());
        }
        const std::vector<Found> guides =
            options.guides != nullptr ? options.guides->by_space[findings.by_space.size() - 1]
                                      : std::vector<Found>{};
        found = options.is_exact() ? run_exact(space, goals, options, settings, guides, summary)
                                   : run_stochastic(space, goals, options, settings, summary);
        progress.advance();
    }
    summary.seconds = settings.clock.seconds();
    summary.interrupted = options.stopped();
    summary.proved_optimal = summary.complete && !summary.interrupted && !summary.history.empty();
    return findings;
}

}  // namespace hxopt
