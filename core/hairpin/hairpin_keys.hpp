#pragma once

#include "core/case/design.hpp"
#include "core/hairpin/hairpin.hpp"

// This file converts between a hairpin and the keys of a case's `design`.
namespace hxopt::hairpin {

const std::vector<Field>& design_fields();

/// Sets the nozzles, the outer pipe's metal and the wall conductivity from `design`. A nozzle that
/// is not stated is sized by the usual rule, and a metal that is not stated is left as it is.
void finish(const SolvedCase& solved, const Design& design, Hairpin& hairpin);

/// Reads a hairpin, and supplies what the design leaves out. Throws InputError if it cannot be
/// built.
Hairpin hairpin_from(const SolvedCase& solved, const Design& design);

/// Returns the design from which `hairpin_from` makes the same hairpin.
Design design_from(const Hairpin& hairpin);

}  // namespace hxopt::hairpin
