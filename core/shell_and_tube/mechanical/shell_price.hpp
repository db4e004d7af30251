#pragma once

#include "core/shell_and_tube/correlations/purohit.hpp"
#include "core/shell_and_tube/geometry/shell_nozzles.hpp"

namespace hxopt::shell_and_tube {

/// Wide nozzles, empty windows or a kettle's pull-through head can displace half of a shell's
/// tubes, and a price by area alone would make that a saving. Such a shell is priced as if it were
/// full, less the tubes that are missing.
bool is_priced_as_full(const SolvedCase& solved, const Bundle& bundle);

PurohitPrice price_of(const SolvedCase& solved, const Bundle& bundle);

}  // namespace hxopt::shell_and_tube
