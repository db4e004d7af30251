#pragma once

#include "core/case/design.hpp"
#include "core/hairpin/hairpin.hpp"

// Between a hairpin and the keys of a case's `design`.
namespace hxopt::hairpin {

const std::vector<Field>& design_fields();

/// Sets the nozzles, the outer pipe's metal and the wall's conductivity from the keys that `design`
/// has for them, or else as usual. That metal is otherwise left as it is.
void finish(const SolvedCase& solved, const Design& design, Hairpin& hairpin);

/// Supplies what the design leaves out. Throws InputError for one that cannot be built.
Hairpin hairpin_from(const SolvedCase& solved, const Design& design);

/// Reading this back gives the same hairpin.
Design design_from(const Hairpin& hairpin);

}  // namespace hxopt::hairpin
