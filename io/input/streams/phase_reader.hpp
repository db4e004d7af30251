#pragma once

#include "core/case/case.hpp"
#include "io/input/fields/node.hpp"

namespace hxopt::io {

// These functions read the keys that make a case's stream condense or boil.

/// Returns the saturation pressure of a named fluid at a temperature that is stated together with a
/// vapour fraction. Returns nothing if the stream states no such pair.
std::optional<double> saturation_pressure_in(const Node& node, Side side);

bool has_heat_curve(const Node& node);

/// Sets the fluid and the end states of a stream that states a heat curve or a vapour fraction, is
/// steam, or crosses its boiling point. Returns false and leaves the stream unchanged otherwise.
/// The stream's pressure and temperatures must have been read, and for a heat curve its flow too.
bool read_phases(const Node& node, Side side, Stream& stream, Notices& notices);

}  // namespace hxopt::io
