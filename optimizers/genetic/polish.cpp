#include "optimizers/genetic/polish.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hxopt::genetic {

void polish(Breeder& breeder, const Individual& start) {
    constexpr std::size_t members = 20;
    const std::span<const std::size_t> reals = breeder.sliding_genes();
    if (reals.size() < 2) return;
    Random& random = breeder.random();
    const double spread = 0.1 * std::pow(10.0, random.uniform());
    std::vector<Individual> pool{start};
    // The start is usually dropped from the pool, since it would draw all the members back to it.
    bool forgets_start = random.chance(0.7);
    const auto loss = [](const Individual& member) {
        return std::pair{promise_of(member.rank), member.rank.tie};
    };
    const auto any = [&]() -> const Genome& { return pool[random.below(pool.size())].genome; };
    while (!breeder.is_done()) {
        const bool is_filling = pool.size() < members;
        Genome genome = is_filling           ? start.genome
                        : random.chance(0.3) ? std::ranges::min_element(pool, {}, loss)->genome
                                             : any();
        const Genome& to = any();
        const Genome& from = any();
        const double stride = 0.4 + 0.6 * random.uniform();
        for (const std::size_t gene : reals) {
            const double step =
                is_filling ? spread * (random.uniform() - 0.5) : stride * (to[gene] - from[gene]);
            genome[gene] = std::clamp(genome[gene] + step, 0.0, 1.0);
        }
        if (random.chance(0.1)) breeder.mutate(genome, breeder.detail_genes());
        auto child = breeder.rate(std::move(genome));
        if (!child || child->identity.niche != start.identity.niche) continue;
        if (std::exchange(forgets_start, false)) pool.clear();
        if (is_filling)
            pool.push_back(std::move(*child));
        else if (Individual& rival = pool[random.below(members)]; loss(*child) < loss(rival))
            rival = std::move(*child);
    }
}

}  // namespace hxopt::genetic
