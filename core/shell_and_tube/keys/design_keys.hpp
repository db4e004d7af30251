#pragma once

#include <string>

#include "core/case/design.hpp"
#include "core/shell_and_tube/keys/design_fields.hpp"
#include "core/shell_and_tube/stages/case_constants.hpp"

// These functions convert between a Geometry and the keys of a case's `design`.
namespace hxopt::shell_and_tube {

/// Throws an InputError that names `field` unless the angle is 30, 45, 60 or 90.
Layout layout_of(double angle, const std::string& field);

/// Sets the wall and any fins of a tube whose outside diameter is set. Throws InputError if the
/// wall is missing, contradictory or too thick, or if the fins are not made in that size.
void read_tube_wall(const Design& design, Bundle& bundle);

/// Writes the tube's outside diameter, and its gauge or else its wall.
void write_tube(const Tube& tube, Design& design);

/// Sets the metals, tubesheet thickness, clearances and wall conductivity from `design`. The
/// channel and tubesheets take the tube metal unless it states theirs. An unstated shell metal
/// stays as the bundle has it, or else is carbon steel.
void apply_construction_keys(const SolvedCase& solved, const Design& design, Bundle& bundle);

/// Sets the outlet bores and the kettle's diameter, from the keys that `design` has for them.
void apply_outlet_keys(const Design& design, Bundle& bundle);

/// Reads a geometry, and supplies what the design leaves out. Throws InputError for a design that
/// cannot be built.
Geometry geometry_from(const Design& design, const CaseConstants& constants);

/// Returns a design that `geometry_from` reads back as the same geometry, bit for bit.
Design design_from(const SolvedCase& solved, const Geometry& geometry);

}  // namespace hxopt::shell_and_tube
