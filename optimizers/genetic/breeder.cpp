#include "optimizers/genetic/breeder.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hxopt::genetic {

Breeder::Breeder(Ledger& ledger, std::uint64_t seed) : m_ledger(ledger), m_random(seed) {
    const std::vector<Gene>& genes = ledger.space().genes();
    for (std::size_t i = 0; i < genes.size(); ++i) {
        if (!genes[i].is_free()) continue;
        m_all.push_back(i);
        if (genes[i].kind == Gene::Kind::real && genes[i].role != Gene::Role::structure)
            m_sliding.push_back(i);
        if (genes[i].role == Gene::Role::size)
            m_size = i;
        else
            (genes[i].role == Gene::Role::structure ? m_structure : m_detail).push_back(i);
    }
    m_known.reserve(std::min<std::size_t>(ledger.remaining(), 1U << 16U));
}

Genome Breeder::random_genome() {
    Genome genome;
    for (const Gene& gene : m_ledger.space().genes())
        genome.push_back(gene.kind == Gene::Kind::real
                             ? m_random.uniform()
                             : std::floor(m_random.uniform() * gene.levels));
    return genome;
}

Genome Breeder::cross(const Genome& first, const Genome& second) {
    Genome child = first;
    for (const std::size_t gene : m_all)
        if (m_random.chance(0.5)) child[gene] = second[gene];
    return child;
}

void Breeder::mutate_gene(double& value, const Gene& gene, double finest) {
    double direction = m_random.chance(0.5) ? 1.0 : -1.0;
    if (value <= 0.0) direction = 1.0;
    if (value >= gene.highest()) direction = -1.0;
    if (gene.kind == Gene::Kind::real) {
        value =
            std::clamp(value + direction * 0.7 * std::pow(finest, m_random.uniform()), 0.0, 1.0);
    } else if (gene.kind == Gene::Kind::step) {
        const double stride =
            m_random.chance(0.6) ? 1.0 : std::floor(std::pow(gene.levels, m_random.uniform()));
        value = std::clamp(value + direction * stride, 0.0, gene.highest());
    } else {
        value = std::fmod(value + 1 + std::floor(m_random.uniform() * gene.highest()), gene.levels);
    }
}

void Breeder::mutate(Genome& genome, std::span<const std::size_t> genes, double finest) {
    if (genes.empty()) return;
    do {
        const std::size_t gene = genes[m_random.below(genes.size())];
        mutate_gene(genome[gene], m_ledger.space().genes()[gene], finest);
    } while (m_random.chance(0.55));
}

std::optional<Individual> Breeder::rate(Genome genome) {
    if (m_ledger.is_spent()) return std::nullopt;
    const Identity identity = m_ledger.space().identify(genome);
    Individual individual{std::move(genome), identity, {}, 0.0, {}};
    const auto [known, is_new] = m_known.try_emplace(identity.design);
    if (is_new) {
        m_ledger.rate(individual);
        known->second = {individual.objectives, individual.log_oversize, individual.rank,
                         individual.area};
        m_repeats = 0;
    } else {
        individual.objectives = known->second.objectives;
        individual.log_oversize = known->second.log_oversize;
        individual.rank = known->second.rank;
        individual.area = known->second.area;
        ++m_repeats;
    }
    return individual;
}

// The sizing is a secant method in the logarithm of the area.
Individual Breeder::size_for_duty(Individual start, double tolerance, bool keep_niche) {
    if (!m_size || m_ledger.leaves_out(GaPart::resizing)) return start;
    const SearchSpace& space = m_ledger.space();

    Individual best = start;
    Individual latest = std::move(start);
    double slope = 0.9;
    for (int round = 0; round < 5; ++round) {
        const double surplus = latest.log_oversize;
        if (!std::isfinite(surplus) || (surplus >= 0.0 && surplus <= tolerance)) break;
        const double step = (tolerance / 2 - surplus) / slope;
        Genome genome = latest.genome;
        if (!space.scale_area(genome, std::exp(step))) break;
        if (keep_niche && space.identify(genome).niche != latest.identity.niche) break;
        auto next = rate(std::move(genome));
        if (!next) break;
        const double moved = std::log(next->area / latest.area);
        if (moved != 0.0) slope = std::clamp((next->log_oversize - surplus) / moved, 0.3, 1.5);
        if (!std::isfinite(slope)) break;
        latest = std::move(*next);
        if (latest.rank < best.rank) best = latest;
    }
    return best;
}

}  // namespace hxopt::genetic
