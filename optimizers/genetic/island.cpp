#include "optimizers/genetic/island.hpp"

#include <algorithm>
#include <utility>

#include <pagmo/utils/multi_objective.hpp>

namespace hxopt::genetic {
namespace {

using Population = std::vector<Individual>;

constexpr std::size_t leaders = 32;
constexpr std::size_t near_misses = 12;
constexpr std::size_t children_per_generation = 40;
constexpr std::ptrdiff_t largest_family = 10;
constexpr double sizing_tolerance = 0.02;

/// Sorts by constrained domination. Feasible designs come first, by rank or, for a front, by
/// non-dominated sorting and crowding. The rest follow in order of violation.
void sort_best_first(Population& population, const Ranking& ranking) {
    std::ranges::stable_sort(population, {}, &Individual::rank);
    const auto feasible =
        static_cast<std::size_t>(std::ranges::count_if(population, &Individual::feasible));
    if (!ranking.is_for_front() || feasible < 2) return;
    const Population unsorted{
        std::move_iterator{population.begin()},
        std::move_iterator{population.begin() + static_cast<std::ptrdiff_t>(feasible)}};
    std::size_t place = 0;
    for (const std::size_t index : pagmo::sort_population_mo(goal_table(unsorted, ranking.goals())))
        population[place++] = unsorted[index];
}

Population survivors_of(Population population, const Ledger& ledger) {
    sort_best_first(population, ledger.ranking());
    Population kept;
    Population passed_over;
    const auto has_room_for = [&](const Individual& candidate) {
        if (ledger.leaves_out(GaPart::niches)) return true;
        std::ptrdiff_t relatives = 0;
        for (const Individual& other : kept) {
            if (other.identity.niche == candidate.identity.niche &&
                other.feasible() == candidate.feasible())
                return false;
            relatives += other.identity.family == candidate.identity.family ? 1 : 0;
        }
        return relatives < (kept.size() < leaders ? largest_family : 2 * largest_family);
    };
    for (Individual& candidate : population) {
        if (kept.size() < leaders && has_room_for(candidate))
            kept.push_back(std::move(candidate));
        else if (!candidate.feasible())
            passed_over.push_back(std::move(candidate));
    }
    std::ranges::stable_sort(passed_over, {},
                             [](const Individual& i) { return promise_of(i.rank); });
    for (Individual& candidate : passed_over)
        if (kept.size() < leaders + near_misses && candidate.rank.violation < 0.5 &&
            has_room_for(candidate))
            kept.push_back(std::move(candidate));
    return kept;
}

Genome child_of(const Population& parents, Breeder& breeder) {
    Random& random = breeder.random();
    const auto parent = [&]() -> const Genome& {
        const std::size_t first = random.below(parents.size());
        // A near miss ranks last, but is kept in order to breed, so it skips the tournament.
        return parents[first >= leaders ? first : std::min(first, random.below(parents.size()))]
            .genome;
    };
    Genome child = parent();
    const bool crosses = random.chance(0.5);
    if (crosses) child = breeder.cross(child, parent());
    if (!crosses || random.chance(0.5)) breeder.mutate(child, breeder.all_genes());
    return child;
}

}  // namespace

void evolve_island(Breeder& breeder, const std::vector<Genome>& founders) {
    Population population;
    const auto add = [&](Genome genome, bool resize) {
        if (auto rated = breeder.rate(std::move(genome)))
            population.push_back(resize ? breeder.size_for_duty(std::move(*rated), sizing_tolerance)
                                        : std::move(*rated));
    };
    for (const Genome& founder : founders) add(founder, false);
    const std::size_t first_draw =
        std::clamp<std::size_t>(breeder.ledger().remaining() / 30, 10, 300);
    for (std::size_t i = 0; i < first_draw && !breeder.is_done(); ++i)
        add(breeder.random_genome(), true);
    while (!breeder.is_done()) {
        const Population parents = survivors_of(std::move(population), breeder.ledger());
        population = parents;
        for (std::size_t i = 0; i < children_per_generation; ++i) {
            Genome child = child_of(parents, breeder);
            add(std::move(child), breeder.random().chance(0.85));
        }
    }
}

}  // namespace hxopt::genetic
