#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "optimizers/genetic/random.hpp"
#include "optimizers/ledger.hpp"

namespace hxopt::genetic {

/// A Breeder holds the variation operators, and sizes their offspring for the duty. It serves one
/// task on one thread.
class Breeder {
public:
    Breeder(Ledger& ledger, std::uint64_t seed);

    [[nodiscard]] Ledger& ledger() const { return m_ledger; }
    Random& random() { return m_random; }

    /// The gene lists hold indices into the genome, of the free genes only.
    [[nodiscard]] std::span<const std::size_t> all_genes() const { return m_all; }
    [[nodiscard]] std::span<const std::size_t> structure_genes() const { return m_structure; }
    [[nodiscard]] std::span<const std::size_t> detail_genes() const { return m_detail; }
    /// Returns the real-valued genes among the size gene and the detail genes.
    [[nodiscard]] std::span<const std::size_t> sliding_genes() const { return m_sliding; }
    [[nodiscard]] std::optional<std::size_t> size_gene() const { return m_size; }

    /// Returns true once the ledger's ratings are spent, or no new design has been bred for a long
    /// while.
    [[nodiscard]] bool is_done() const { return m_ledger.is_spent() || m_repeats > 120; }

    Genome random_genome();

    /// Returns a child made by uniform crossover.
    Genome cross(const Genome& first, const Genome& second);

    /// Changes one or a few of these genes. An ordered index usually moves to a neighbour, a
    /// category to any other, and a real by a step of any order of magnitude down to `finest`.
    void mutate(Genome& genome, std::span<const std::size_t> genes, double finest = 0.02);

    /// Rates the genome, or returns nothing once the ledger's ratings are spent. A design that this
    /// task has already rated is not rated again.
    std::optional<Individual> rate(Genome genome);

    /// Resizes the design until it just meets the duty, within `tolerance`, and returns the best
    /// design met on the way. If `keep_niche` is set, the resizing stops before it would leave the
    /// niche.
    Individual size_for_duty(Individual start, double tolerance, bool keep_niche = false);

private:
    struct Known {
        Objectives objectives;
        double log_oversize;
        Rank rank;
        double area;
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
