#pragma once

#include <span>

#include "core/materials/metal.hpp"
#include "core/shell_and_tube/correlations/purohit.hpp"
#include "core/shell_and_tube/geometry/shell_nozzles.hpp"

namespace hxopt::shell_and_tube {

/// Wide nozzles, empty windows or a pull-through head can take half of a shell's tubes, and a price
/// by area alone would make that a saving. So a shell is priced as if it were full, less the tubes
/// that are missing. Only where nozzles have no price is a plain single-phase shell priced by its
/// area alone.
PurohitPrice price_of(const SolvedCase& solved, const Bundle& bundle);

/// Returns the price of these nozzles, which is 0 unless `economics.purohit.nozzles` gives one.
double price_of_nozzles(const SolvedCase& solved, std::span<const Part> nozzles);

}  // namespace hxopt::shell_and_tube
