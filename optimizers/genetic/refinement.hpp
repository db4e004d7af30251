#pragma once

#include "optimizers/genetic/breeder.hpp"

namespace hxopt::genetic {

/// Local search on the details of one construction, until the breeder is done. It first tries
/// the details of `mentor`, since what suits one construction often suits the next.
void tune_details(Breeder& breeder, const Individual& start, const Genome& mentor);

/// Rates the constructions next to this one: every change of one structure gene, then random
/// changes of several, each sized for the duty.
void explore_neighbours(Breeder& breeder, const Individual& start);

}  // namespace hxopt::genetic
