#include "optimizers/exact_search.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "optimizers/dominance.hpp"
#include "optimizers/parallel.hpp"

namespace hxopt {
namespace {

/// This list keeps the `top` best designs for one goal. When designs tie, the first one added stays
/// ahead.
class TopList {
public:
    TopList(Objective goal, std::size_t top, double to_beat)
        : m_goal(goal), m_top(top), m_to_beat(to_beat) {}

    [[nodiscard]] const std::vector<CatalogueEntry>& points() const { return m_entries; }

    [[nodiscard]] bool admits(const Objectives& values) const {
        return m_entries.size() < m_top ? !(values[m_goal] >= m_to_beat)
                                        : key(values) < key(m_entries.back().objectives);
    }

    void add(const CatalogueEntry& entry) {
        m_entries.insert(
            std::ranges::upper_bound(m_entries, key(entry.objectives), {},
                                     [&](const CatalogueEntry& e) { return key(e.objectives); }),
            entry);
        if (m_entries.size() > m_top) m_entries.pop_back();
    }

private:
    [[nodiscard]] std::pair<double, double> key(const Objectives& values) const {
        return {values[m_goal], values[Objective::total_annual_cost]};
    }

    Objective m_goal;
    std::size_t m_top;
    double m_to_beat;
    std::vector<CatalogueEntry> m_entries;
};

/// A branch sees the designs that were known when its wave began, and those that it has found
/// itself.
template <class List>
class BranchView final : public Incumbents {
public:
    BranchView(const List& known, List empty, std::size_t max_ratings, const RunSettings& settings)
        : found(std::move(empty)),
          m_known(known),
          m_max_ratings(max_ratings),
          m_settings(settings) {}

    [[nodiscard]] bool wants(const Objectives& values) const override {
        return !cut_short && m_known.admits(values) && found.admits(values);
    }

    void add(const Objectives& values, std::function<Design()> design) override {
        found.add({values, std::move(design)});
    }

    bool spend(std::size_t count) override {
        cut_short = cut_short || count > m_max_ratings - ratings || m_settings.stopped();
        if (!cut_short) ratings += count;
        return !cut_short;
    }

    List found;
    std::size_t ratings = 0;
    bool cut_short = false;

private:
    const List& m_known;
    std::size_t m_max_ratings;
    const RunSettings& m_settings;
};

std::vector<std::size_t> most_promising_first(const Catalogue& catalogue, const Goals& goals) {
    std::vector<double> guesses;
    for (const Objectives& values : catalogue.prospects())
        guesses.push_back(goals.size() == 1 ? values[goals[0]]
                                            : values[goals[0]] * std::abs(values[goals[1]]));
    std::vector<std::size_t> order(guesses.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t branch) { return guesses[branch]; });
    return order;
}

// Branches run in waves whose sizes do not depend on the number of threads, and they share what
// they find only between waves. The designs and the count of ratings are therefore the same on any
// machine.
template <class List>
ExactOutcome search_in_waves(const Catalogue& catalogue, const Goals& goals, const List& empty,
                             const RunSettings& settings) {
    // The order matters only without a value to beat. That value is as good a bound from the start
    // as a well-guessed order would find.
    std::vector<std::size_t> order(catalogue.branches());
    std::iota(order.begin(), order.end(), 0);
    if (settings.to_beat == unlimited) order = most_promising_first(catalogue, goals);
    const bool limited = settings.budget > 0;
    List known = empty;
    ExactOutcome outcome;
    outcome.complete = true;
    for (std::size_t next = 0; next < order.size() && outcome.complete;) {
        // Early waves are small, because they tighten the bounds most. A limited budget is spent
        // one branch at a time.
        const std::size_t size = std::min(limited ? 1 : 2 + next / 4, order.size() - next);
        const std::size_t max_ratings =
            limited ? settings.budget - outcome.ratings : std::numeric_limits<std::size_t>::max();
        std::vector<BranchView<List>> views(size,
                                            BranchView<List>{known, empty, max_ratings, settings});
        for_each_index(size, [&](std::size_t i) { catalogue.search(order[next + i], views[i]); });
        next += size;
        for (const BranchView<List>& view : views) {
            for (const CatalogueEntry& entry : view.found.points()) known.add(entry);
            outcome.ratings += view.ratings;
            outcome.complete = outcome.complete && !view.cut_short;
            if (known.points().empty()) continue;
            const double best = known.points().front().objectives[goals[0]];
            if (outcome.history.empty() || best < outcome.history.back().value)
                outcome.history.push_back({outcome.ratings, settings.clock.seconds(), best});
        }
    }
    outcome.best = known.points();
    return outcome;
}

}  // namespace

ExactOutcome search_exactly(const Catalogue& catalogue, const Goals& goals, std::size_t top,
                            const RunSettings& settings) {
    return goals.size() == 1
               ? search_in_waves(catalogue, goals, TopList{goals[0], top, settings.to_beat},
                                 settings)
               : search_in_waves(catalogue, goals, Front<CatalogueEntry>{goals}, settings);
}

}  // namespace hxopt
