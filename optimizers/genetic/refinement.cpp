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

/// Rates the genome, and sizes it for the duty. If sizes come in steps, the next smaller size is
/// rated too, as it is a near miss worth knowing.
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

/// A DetailSearch tries mutations and differential steps around the best design of one niche.
class DetailSearch {
public:
    DetailSearch(Breeder& breeder, const Individual& start)
        : m_breeder(breeder),
          // The more effort a niche has earned, the finer the steps that are worth taking.
          m_finest(std::clamp(4.0 / static_cast<double>(breeder.ledger().remaining()), 1e-3, 0.05)),
          m_best(breeder.size_for_duty(start, m_finest * m_finest, true)),
          m_pool{m_best} {
        if (const auto size = breeder.size_gene();
            size && std::ranges::count(breeder.sliding_genes(), *size) > 0)
            m_free_size.push_back(*size);
    }

    void run(const Genome& mentor) {
        if (m_breeder.detail_genes().empty() && m_free_size.empty()) return;
        Genome borrowed = m_best.genome;
        for (const std::size_t gene : m_breeder.detail_genes()) borrowed[gene] = mentor[gene];
        consider(borrowed, true);
        Random& random = m_breeder.random();
        while (!m_breeder.is_done()) {
            Genome genome = random.chance(0.5) ? m_best.genome : any_of_pool();
            const double move = random.uniform();
            // Meeting the duty exactly is usually best, but a larger size can be cheaper to buy or
            // pump.
            const bool resizes = move < 0.12 || m_breeder.detail_genes().empty();
            const bool follows_pool = move > 0.65 && m_pool.size() > 2;
            if (resizes) m_breeder.mutate(genome, m_free_size, m_finest / 4);
            if (follows_pool) step_along_pool(genome);
            if ((!resizes && !follows_pool) || random.chance(0.3))
                m_breeder.mutate(genome, m_breeder.detail_genes(), m_finest);
            consider(std::move(genome), !resizes && (!follows_pool || random.chance(0.6)));
        }
    }

private:
    const Genome& any_of_pool() { return m_pool[m_breeder.random().below(m_pool.size())].genome; }

    /// Good designs lie along a ridge between limits, so the difference of two of them gives the
    /// direction of that ridge.
    void step_along_pool(Genome& genome) {
        const Genome& from = any_of_pool();
        const double stride = std::pow(8.0, m_breeder.random().uniform()) / 2;
        for (const std::size_t gene : m_breeder.sliding_genes())
            genome[gene] =
                std::clamp(genome[gene] + stride * (m_best.genome[gene] - from[gene]), 0.0, 1.0);
    }

    void consider(Genome genome, bool sizes_for_duty) {
        auto child = m_breeder.rate(std::move(genome));
        if (!child || child->identity.niche != m_best.identity.niche) return;
        if (sizes_for_duty && !m_free_size.empty())
            child = m_breeder.size_for_duty(std::move(*child), m_finest * m_finest, true);
        if (child->rank < m_best.rank) m_best = *child;
        const auto is_same = [&](const Individual& other) {
            return other.identity.design == child->identity.design;
        };
        if (std::ranges::any_of(m_pool, is_same)) return;
        const auto promise = [](const Individual& individual) {
            return promise_of(individual.rank);
        };
        m_pool.insert(std::ranges::upper_bound(m_pool, promise(*child), {}, promise),
                      std::move(*child));
        if (m_pool.size() > pool_size) m_pool.pop_back();
    }

    static constexpr std::size_t pool_size = 8;

    Breeder& m_breeder;
    double m_finest;
    Individual m_best;
    /// The pool holds the most promising designs, whether feasible or not.
    std::vector<Individual> m_pool;
    /// This list holds the size gene if that can move within the niche, and is otherwise empty.
    std::vector<std::size_t> m_free_size;
};

}  // namespace

void tune_details(Breeder& breeder, const Individual& start, const Genome& mentor) {
    DetailSearch{breeder, start}.run(mentor);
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
