#pragma once

#include <vector>

#include "optimizers/genetic/breeder.hpp"

namespace hxopt::genetic {

/// Evolves one population, from `founders` and random genomes, until the breeder is done. It uses
/// binary tournaments, uniform crossover, mutation and sizing. The survivors are the best designs
/// (by constrained non-dominated sorting, for a front) and a few near misses, which are slightly
/// infeasible. A niche keeps at most one feasible and one infeasible design, and no family may take
/// over.
void evolve_island(Breeder& breeder, const std::vector<Genome>& founders);

}  // namespace hxopt::genetic
