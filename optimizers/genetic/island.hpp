#pragma once

#include <vector>

#include "optimizers/genetic/breeder.hpp"

namespace hxopt::genetic {

/// Evolves one population, from `founders` and random genomes, until the breeder is done: binary
/// tournaments, uniform crossover, mutation and sizing. Survivors are the best feasible designs
/// (by constrained non-dominated sorting, for a front) and a few near misses, with no two in one
/// niche and no family taking over.
void evolve_island(Breeder& breeder, const std::vector<Genome>& founders);

}  // namespace hxopt::genetic
