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

    /// Values that differ only by rounding tie, since a bound adds its terms in another order than
    /// a rating.
    [[nodiscard]] bool admits(const Objectives& values) const {
        if (m_entries.size() < m_top) return !(values[m_goal] >= m_to_beat);
        const auto [value, tie] = key(values);
        const auto [last, last_tie] = key(m_entries.back().objectives);
        return std::abs(value - last) <= 1e-12 * std::abs(last) ? tie < last_tie : value < last;
    }

    /// Returns the value above which no design enters.
    [[nodiscard]] double bar() const {
        return m_entries.size() < m_top ? m_to_beat : m_entries.back().objectives[m_goal];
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

double merit_of(const Objectives& values, const Goals& goals) {
    return goals.size() == 1 ? values[goals[0]] : values[goals[0]] * std::abs(values[goals[1]]);
}

/// A branch sees the designs that were known when its wave began, and those that it has found
/// itself.
template <class List>
class BranchView final : public Incumbents {
public:
    BranchView(const List& known, List empty, const Goals& goals, std::size_t max_ratings,
               const RunSettings& settings)
        : found(std::move(empty)),
          m_known(known),
          m_goals(goals),
          m_max_ratings(max_ratings),
          m_settings(settings) {}

    [[nodiscard]] bool wants(const Objectives& values) const override {
        return !cut_short && m_known.admits(values) && found.admits(values);
    }

    [[nodiscard]] double headroom(const Objectives& objectives) const override {
        constexpr double rounding = 1e-8;
        if constexpr (std::is_same_v<List, TopList>)
            if (const double value = objectives[m_goals[0]]; value > 0.0)
                return std::min(m_known.bar(), found.bar()) / value - 1 + rounding;
        return unlimited;
    }

    [[nodiscard]] double merit(const Objectives& values) const override {
        return merit_of(values, m_goals);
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
    const Goals& m_goals;
    std::size_t m_max_ratings;
    const RunSettings& m_settings;
};

std::vector<std::size_t> most_promising_first(const Catalogue& catalogue, const Goals& goals) {
    std::vector<double> guesses;
    for (const Objectives& values : catalogue.prospects())
        guesses.push_back(merit_of(values, goals));
    std::vector<std::size_t> order(guesses.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t branch) { return guesses[branch]; });
    return order;
}

// Branches run in waves whose sizes do not depend on the number of threads, and they share what
// they find only between waves. The designs and the count of ratings are therefore the same on any
// machine.
template <class List>
class WaveSearch {
public:
    WaveSearch(Catalogue& catalogue, const Goals& goals, const List& empty,
               const RunSettings& settings)
        : m_catalogue(catalogue),
          m_goals(goals),
          m_empty(empty),
          m_settings(settings),
          m_known(empty) {}

    ExactOutcome run() {
        // A value to beat is as good a bound from the start as a well-guessed order would find.
        std::vector<std::size_t> order(m_catalogue.branches());
        std::iota(order.begin(), order.end(), 0);
        m_outcome.complete = true;
        search(m_settings.to_beat == unlimited ? most_promising_first(m_catalogue, m_goals)
                                               : order);
        while (m_outcome.complete && m_catalogue.next_stage(view()))
            search(most_promising_first(m_catalogue, m_goals));
        m_outcome.best = m_known.points();
        return m_outcome;
    }

private:
    [[nodiscard]] BranchView<List> view() const {
        return {m_known, m_empty, m_goals,
                m_settings.budget > 0 ? m_settings.budget - m_outcome.ratings
                                      : std::numeric_limits<std::size_t>::max(),
                m_settings};
    }

    void search(const std::vector<std::size_t>& order) {
        for (std::size_t next = 0; next < order.size() && m_outcome.complete;) {
            // Early waves are small, because they tighten the bounds most. A limited budget is
            // spent one branch at a time.
            const std::size_t size =
                std::min(m_settings.budget > 0 ? 1 : 2 + next / 4, order.size() - next);
            std::vector<BranchView<List>> views(size, view());
            for_each_index(size, [&](std::size_t i) {
                if (views[i].spend(0)) m_catalogue.search(order[next + i], views[i]);
            });
            next += size;
            for (const BranchView<List>& each : views) merge(each);
        }
    }

    void merge(const BranchView<List>& branch) {
        for (const CatalogueEntry& entry : branch.found.points()) m_known.add(entry);
        m_outcome.ratings += branch.ratings;
        m_outcome.complete = m_outcome.complete && !branch.cut_short;
        if (m_known.points().empty()) return;
        const double best = m_known.points().front().objectives[m_goals[0]];
        if (m_outcome.history.empty() || best < m_outcome.history.back().value)
            m_outcome.history.push_back({m_outcome.ratings, m_settings.clock.seconds(), best});
    }

    Catalogue& m_catalogue;
    const Goals& m_goals;
    const List& m_empty;
    const RunSettings& m_settings;
    List m_known;
    ExactOutcome m_outcome;
};

}  // namespace

std::optional<Shortlist> shortlist_below(Catalogue& catalogue, Objective goal, double to_beat) {
    const TopList none{goal, 1, to_beat};
    const Goals goals{goal};
    const RunSettings settings;
    return catalogue.shortlist(BranchView<TopList>{none, none, goals, 0, settings});
}

ExactOutcome search_exactly(Catalogue& catalogue, const Goals& goals, std::size_t top,
                            const RunSettings& settings) {
    if (goals.size() == 1)
        return WaveSearch{catalogue, goals, TopList{goals[0], top, settings.to_beat}, settings}
            .run();
    return WaveSearch{catalogue, goals, Front<CatalogueEntry>{goals}, settings}.run();
}

}  // namespace hxopt
