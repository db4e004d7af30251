#include "optimizers/genetic/refinement.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hxopt::genetic {
namespace {

std::vector<double> neighbours_of(const Gene& gene, double value) {
    constexpr int real_places = 10;
    const bool is_real = gene.kind == Gene::Kind::real;
    std::vector<double> values;
    for (int level = 0; level < (is_real ? real_places : gene.levels); ++level)
        if (gene.kind != Gene::Kind::step || std::abs(level - value) <= 2.0)
            values.push_back(is_real ? (level + 0.5) / real_places : level);
    return values;
}

/// With sizes in steps, the size below the one that meets the duty is a near miss worth knowing.
void rate_at_duty(Breeder& breeder, Genome genome) {
    auto rated = breeder.rate(std::move(genome));
    if (!rated) return;
    Genome sized = breeder.size_for_duty(std::move(*rated), 0.005).genome;
    const auto size = breeder.size_gene();
    if (size && breeder.ledger().space().genes()[*size].kind == Gene::Kind::step &&
        sized[*size] > 0.0) {
        sized[*size] -= 1.0;
        breeder.rate(std::move(sized));
    }
}

}  // namespace

void tune_details(Breeder& breeder, const Individual& start, const Genome& mentor) {
    constexpr std::size_t pool_size = 5;
    // The more effort a niche has earned, the finer the steps that are worth taking.
    const double finest =
        std::clamp(4.0 / static_cast<double>(breeder.ledger().remaining()), 1e-3, 0.05);
    const double tolerance = finest * finest;
    const auto size = breeder.size_gene();
    const bool sizes_freely =
        size && breeder.ledger().space().genes()[*size].kind == Gene::Kind::real;
    if (breeder.detail_genes().empty() && !sizes_freely) return;
    const auto promise = [](const Individual& individual) { return promise_of(individual.rank); };
    Individual best = breeder.size_for_duty(start, tolerance, true);
    // Other promising designs, feasible or not, let the search step across a ridge of limits.
    std::vector<Individual> pool{best};
    Random& random = breeder.random();
    for (int trial = 0; !breeder.is_done(); ++trial) {
        Genome genome = random.chance(0.5) ? best.genome : pool[random.below(pool.size())].genome;
        // Meeting the duty exactly is usually best, but a larger size can be cheaper to buy or
        // pump.
        const bool free_size =
            sizes_freely && (breeder.detail_genes().empty() || random.chance(0.15));
        if (free_size) breeder.mutate(genome, std::span{&*size, 1}, finest / 4);
        if (trial < 3)
            for (const std::size_t gene : breeder.detail_genes()) genome[gene] = mentor[gene];
        if (trial > 0 && (!free_size || random.chance(0.5)))
            breeder.mutate(genome, breeder.detail_genes(), finest);
        auto child = breeder.rate(std::move(genome));
        if (!child || child->identity.niche != start.identity.niche) continue;
        if (sizes_freely && !free_size)
            child = breeder.size_for_duty(std::move(*child), tolerance, true);
        if (child->rank < best.rank) best = *child;
        if (std::ranges::any_of(pool, [&](const Individual& other) {
                return other.identity.design == child->identity.design;
            }))
            continue;
        pool.insert(std::ranges::upper_bound(pool, promise(*child), {}, promise),
                    std::move(*child));
        if (pool.size() > pool_size) pool.pop_back();
    }
}

void explore_neighbours(Breeder& breeder, const Individual& start) {
    const std::vector<Gene>& genes = breeder.ledger().space().genes();
    const auto with = [&](std::size_t gene, double value) {
        Genome genome = start.genome;
        genome[gene] = value;
        return genome;
    };
    if (const auto size = breeder.size_gene())
        for (const double value : neighbours_of(genes[*size], start.genome[*size]))
            breeder.rate(with(*size, value));
    for (const std::size_t gene : breeder.structure_genes())
        for (const double value : neighbours_of(genes[gene], start.genome[gene]))
            rate_at_duty(breeder, with(gene, value));
    while (!breeder.is_done() && !breeder.structure_genes().empty()) {
        Genome genome = start.genome;
        for (int change = 0; change < 2; ++change)
            breeder.mutate(genome, breeder.structure_genes(), 0.15);
        rate_at_duty(breeder, std::move(genome));
    }
}

}  // namespace hxopt::genetic
