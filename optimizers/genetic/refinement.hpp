#pragma once

#include "optimizers/genetic/breeder.hpp"

namespace hxopt::genetic {

/// Runs a local search on the details of one construction, until the breeder is done. It first
/// tries the details of `mentor`, since what suits one construction often suits the next.
void tune_details(Breeder& breeder, const Individual& start, const Genome& mentor);

/// Rates the constructions next to that of `start`, each sized for the duty. It tries the
/// neighbouring values of each structure gene in turn, and then random changes of several.
void explore_neighbours(Breeder& breeder, const Individual& start);

}  // namespace hxopt::genetic
