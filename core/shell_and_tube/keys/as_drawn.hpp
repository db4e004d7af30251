#pragma once

#include "core/case/design.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

// A drawing gives some sizes in other terms than the model uses. These functions convert its keys.

/// Drawings round their sizes, so these tolerances apply to a pitch ratio, to a tube bore in m, and
/// to the sum of the baffle spacings as a fraction of it.
constexpr double same_pitch_ratio = 0.006;
constexpr double same_bore = 6e-5;
constexpr double same_spacing = 0.02;

/// Adds `bundle` and `shell_type` from `tema_type`, `tube_pitch` from `pitch_ratio`, and
/// `tube_wall` from `tube_bore`. Throws InputError if a key contradicts one that it implies.
Design with_model_keys(Design design);

/// Reads the baffling from `baffles`, `baffle_spacing` or both. The end spaces take the length that
/// the central ones leave. A spacing alone gives as many baffles as leave the end spaces no
/// narrower than it. Throws InputError if the keys are missing or do not fit the length.
Baffling baffling_from(const Design& design, const Bundle& bundle, double tube_length);

}  // namespace hxopt::shell_and_tube
