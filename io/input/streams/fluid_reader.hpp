#pragma once

#include "core/case/case.hpp"
#include "core/fluids/named_fluids.hpp"
#include "io/input/fields/node.hpp"

namespace hxopt::io {

/// Reads a stream's `fluid`. The stream's pressure, phase and temperatures must have been read.
Fluid read_fluid(const Node& node, const Stream& stream, Notices& notices);

/// Returns the built-in fluid that a stream's `fluid` names. Returns null if it names none, or if
/// the name includes a concentration such as "30 %".
const NamedFluid* named_fluid_in(const Node& node);

/// Returns the dynamic viscosity. A kinematic viscosity is converted with `density`.
double read_viscosity(const Node& node, double density, Notices& notices);

}  // namespace hxopt::io
