#pragma once

#include "core/case/design.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

// The keys in which a drawing gives a geometry, where the model has others.

/// Sizes that drawings round: a pitch ratio, a bore in m, and a spacing's share.
constexpr double same_pitch_ratio = 0.006;
constexpr double same_bore = 6e-5;
constexpr double same_spacing = 0.02;

/// Adds `bundle`, `tube_pitch` and `tube_wall` from `tema_type`, `pitch_ratio` and `tube_bore`.
/// Throws InputError where one contradicts the other.
Design with_model_keys(Design design);

/// From `baffles`, `baffle_spacing` or both. The end spaces take what the central ones leave; with
/// the spacing alone, there are as many baffles as leave ends no narrower. Throws InputError.
Baffling baffling_from(const Design& design, const Bundle& bundle, double tube_length);

}  // namespace hxopt::shell_and_tube
