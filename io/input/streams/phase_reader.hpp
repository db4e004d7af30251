#pragma once

#include "core/case/case.hpp"
#include "io/input/fields/node.hpp"

namespace hxopt::io {

// The keys by which a case's stream asks to condense or boil.

/// The pressure at which a named fluid boils at a temperature that is stated with a vapour
/// fraction; empty if the stream states no such pair.
std::optional<double> saturation_pressure_in(const Node& node, Side side);

bool has_heat_curve(const Node& node);

/// Sets the fluid and the ends of a stream that states a heat curve or a vapour fraction, is steam,
/// or crosses its boiling point. False, with nothing changed, for any other. Its pressure and
/// temperatures must have been read, and for a heat curve its flow.
bool read_phases(const Node& node, Side side, Stream& stream, Notices& notices);

}  // namespace hxopt::io
