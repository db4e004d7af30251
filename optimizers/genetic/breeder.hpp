#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "optimizers/genetic/random.hpp"
#include "optimizers/ledger.hpp"

namespace hxopt::genetic {

/// The variation operators, and the sizing that follows them, for one task on one thread.
class Breeder {
public:
    Breeder(Ledger& ledger, std::uint64_t seed);

    [[nodiscard]] Ledger& ledger() const { return m_ledger; }
    Random& random() { return m_random; }

    /// Indices of the free genes.
    [[nodiscard]] std::span<const std::size_t> all_genes() const { return m_all; }
    [[nodiscard]] std::span<const std::size_t> structure_genes() const { return m_structure; }
    [[nodiscard]] std::span<const std::size_t> detail_genes() const { return m_detail; }
    /// The real ones among the size and the details.
    [[nodiscard]] std::span<const std::size_t> sliding_genes() const { return m_sliding; }
    [[nodiscard]] std::optional<std::size_t> size_gene() const { return m_size; }

    /// The allowance is spent, or nothing new has been bred for a long while.
    [[nodiscard]] bool is_done() const { return m_ledger.is_spent() || m_repeats > 120; }

    Genome random_genome();

    /// Uniform crossover.
    Genome cross(const Genome& first, const Genome& second);

    /// Changes one or a few of these genes: an index to a neighbour, a category to any other, and a
    /// real by a step of any order of magnitude down to `finest`.
    void mutate(Genome& genome, std::span<const std::size_t> genes, double finest = 0.02);

    /// Empty once the allowance is spent. A design that this task has rated is not rated again.
    std::optional<Individual> rate(Genome genome);

    /// Resizes until the size is just enough, within `tolerance`, and returns the best design met
    /// on the way. With `keep_niche` it stops short of leaving the niche.
    Individual size_for_duty(Individual start, double tolerance, bool keep_niche = false);

private:
    struct Known {
        Objectives objectives;
        double log_oversize;
        Rank rank;
    };

    void mutate_gene(double& value, const Gene& gene, double finest);

    Ledger& m_ledger;
    Random m_random;
    std::vector<std::size_t> m_all;
    std::vector<std::size_t> m_structure;
    std::vector<std::size_t> m_detail;
    std::vector<std::size_t> m_sliding;
    std::optional<std::size_t> m_size;
    std::unordered_map<std::uint64_t, Known> m_known;
    int m_repeats = 0;
};

}  // namespace hxopt::genetic
