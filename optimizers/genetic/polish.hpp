#pragma once

#include "optimizers/genetic/breeder.hpp"

namespace hxopt::genetic {

/// Runs differential evolution on the real genes within one niche, until the breeder is done. It
/// can follow a narrow ridge between limits, where steps in a single gene all fail. It rates
/// nothing if there are fewer than two real genes, as there is then no ridge.
void polish(Breeder& breeder, const Individual& start);

}  // namespace hxopt::genetic
