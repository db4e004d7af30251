#include "optimizers/genetic/evolution.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <unordered_map>
#include <unordered_set>

#include "optimizers/genetic/island.hpp"
#include "optimizers/genetic/polish.hpp"
#include "optimizers/genetic/refinement.hpp"
#include "optimizers/parallel.hpp"

namespace hxopt::genetic {
namespace {

/// Each niche that ranks within the first `place` is owed `effort` ratings of local search.
struct Tier {
    double place;
    std::size_t effort;
};

/// A Plan lays out the budget of ratings. Its places and island sizes shrink for a smaller budget.
struct Plan {
    std::size_t islands;
    double island_effort;
    std::array<Tier, 3> tiers;
    Tier exploration;
    double polishes;  ///< The leading design is polished this many separate times.
    double patience;  ///< The search ends after this many epochs in a row with no gain.
};

constexpr std::size_t polish_effort = 1500;
constexpr Plan design_plan{6, 4000, {{{4, 2000}, {18, 450}, {120, 80}}}, {12, 350}, 6, 3};
constexpr Plan front_plan{8, 10000, {{{60, 1200}, {350, 350}, {1400, 80}}}, {200, 300}, 0, 2};

struct Task {
    std::size_t max_ratings;
    std::function<void(Breeder&)> work;
};

struct Attention {
    std::size_t tuned = 0;
    bool explored = false;
};

class Evolution {
public:
    Evolution(const SearchSpace& space, const Goals& goals, const RunSettings& settings)
        : m_settings(settings),
          m_ledger(space, settings, Ranking{goals}, settings.budget),
          m_plan(goals.size() > 1 ? front_plan : design_plan),
          m_generosity(static_cast<double>(settings.budget) /
                       static_cast<double>(goals.size() > 1 ? front_budget : design_budget)),
          m_scale(std::min(1.0, m_generosity)) {}

    RunOutcome run(const std::vector<Genome>& founders) {
        const double patience = m_plan.patience * std::max(1.0, m_generosity);
        for (int idle_epochs = 0; idle_epochs < patience && !m_ledger.is_spent();) {
            const double before = standing();
            run_islands(founders);
            if (!m_ledger.leaves_out(GaPart::local_search)) {
                while (refine()) {
                }
                polish_leader();
            }
            m_reach += 0.7;
            // The leading niches get another turn in the top tier, with fresh random numbers.
            for (auto& entry : m_attention)
                entry.second.tuned = std::min(entry.second.tuned, m_plan.tiers[1].effort);
            idle_epochs =
                std::abs(standing() - before) > 1e-4 * std::abs(standing()) ? 0 : idle_epochs + 1;
        }
        return m_ledger.outcome();
    }

private:
    /// Returns the sum of the best value and the front's values or, while nothing is feasible, the
    /// smallest violation. An epoch that leaves this number unchanged has stalled.
    [[nodiscard]] double standing() const {
        if (m_ledger.niches().empty()) return unlimited;
        if (m_ledger.history().empty()) return m_ledger.niches().front().rank.violation;
        double sum = m_ledger.history().back().value;
        for (const Individual& point : m_ledger.front())
            sum += point.objectives[m_ledger.ranking().goals()[0]];
        return sum;
    }

    void run_tasks(const std::vector<Task>& tasks) {
        std::vector<Ledger> ledgers;
        ledgers.reserve(tasks.size());
        std::size_t left = m_ledger.remaining();
        for (const Task& task : tasks) {
            const std::size_t max_ratings = std::min(task.max_ratings, left);
            left -= max_ratings;
            ledgers.emplace_back(m_ledger.space(), m_settings, m_ledger.ranking(), max_ratings);
        }
        for_each_index(tasks.size(), [&](std::size_t index) {
            Breeder breeder{ledgers[index],
                            hash_of(m_settings.seed, m_tasks_run + index, m_settings.seed)};
            tasks[index].work(breeder);
        });
        m_tasks_run += tasks.size();
        for (const Ledger& ledger : ledgers) m_ledger.absorb(ledger);
        m_ledger.review(static_cast<std::size_t>(5 * m_plan.tiers.back().place));
    }

    void run_islands(const std::vector<Genome>& founders) {
        const double effort =
            m_plan.island_effort * static_cast<double>(m_plan.islands) * std::sqrt(m_scale);
        const double islands = std::ceil(static_cast<double>(m_plan.islands) * std::sqrt(m_scale));
        const std::size_t each =
            std::min(static_cast<std::size_t>(effort / islands),
                     1 + m_settings.budget / static_cast<std::size_t>(2 * islands));
        std::vector<Task> tasks(static_cast<std::size_t>(islands),
                                {each, [](Breeder& breeder) { evolve_island(breeder, {}); }});
        if (m_tasks_run == 0)
            tasks.front().work = [&](Breeder& breeder) { evolve_island(breeder, founders); };
        run_tasks(tasks);
    }

    void polish_leader() {
        const auto count = static_cast<std::size_t>(std::ceil(m_plan.polishes * m_scale));
        if (count == 0 || m_ledger.is_spent()) return;
        run_tasks(std::vector<Task>(count, {polish_effort, [this](Breeder& breeder) {
                                                polish(breeder, m_ledger.niches().front());
                                            }}));
    }

    /// Runs one round of local search, in which each niche that is owed more effort gets its next
    /// instalment. Returns false if no niche is owed any.
    bool refine() {
        if (m_ledger.is_spent()) return false;
        std::vector<Task> tasks;
        // Each epoch looks further down the list of niches, except in the most expensive tier.
        const auto places = [&](const Tier& tier) {
            return std::ceil(tier.place * m_scale *
                             (&tier == &m_plan.tiers.front() ? 1.0 : m_reach));
        };
        const Genome& leader = m_ledger.niches().front().genome;
        std::unordered_set<std::uint64_t> families;
        double place = 0;
        for (const Individual& niche : m_ledger.niches()) {
            if (++place > places(m_plan.tiers.back())) break;
            if (place > 1 && m_ledger.leaves_out(GaPart::niches)) break;
            Attention& attention = m_attention[niche.identity.niche];
            // A niche gets the cheapest tier that it has not had yet, since most niches drop out
            // before the expensive tiers.
            const auto owed =
                std::find_if(m_plan.tiers.rbegin(), m_plan.tiers.rend(), [&](const Tier& tier) {
                    return place <= places(tier) && attention.tuned < tier.effort;
                });
            const bool leads_family =
                families.insert(niche.identity.family).second &&
                static_cast<double>(families.size()) <= places(m_plan.exploration);
            if (attention.tuned > 0 && !attention.explored &&
                (leads_family || place <= places(m_plan.exploration))) {
                attention.explored = true;
                tasks.push_back({m_plan.exploration.effort, [&niche](Breeder& breeder) {
                                     explore_neighbours(breeder, niche);
                                 }});
            }
            if (owed == m_plan.tiers.rend()) continue;
            attention.tuned = owed->effort;
            tasks.push_back({owed->effort, [&niche, &leader](Breeder& breeder) {
                                 tune_details(breeder, niche, leader);
                             }});
        }
        if (!tasks.empty()) run_tasks(tasks);
        return !tasks.empty();
    }

    const RunSettings& m_settings;
    Ledger m_ledger;
    Plan m_plan;
    double m_generosity;
    double m_scale;
    double m_reach = 1.0;
    std::size_t m_tasks_run = 0;
    std::unordered_map<std::uint64_t, Attention> m_attention;
};

}  // namespace

RunOutcome evolve(const SearchSpace& space, const Goals& goals, const RunSettings& settings,
                  const std::vector<Genome>& founders) {
    return Evolution{space, goals, settings}.run(founders);
}

}  // namespace hxopt::genetic
