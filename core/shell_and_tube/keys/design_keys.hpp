#pragma once

#include <string>

#include "core/case/design.hpp"
#include "core/shell_and_tube/keys/design_fields.hpp"
#include "core/shell_and_tube/stages/case_constants.hpp"

// Between a geometry and the keys of a case's `design`.
namespace hxopt::shell_and_tube {

/// Throws InputError, for `field`, unless the angle is 30, 45, 60 or 90.
Layout layout_of(double angle, const std::string& field);

/// Sets the wall, and any fins, of a tube whose size is set. Throws InputError.
void read_tube_wall(const Design& design, Bundle& bundle);

/// Its size, and its gauge or else its wall.
void write_tube(const Tube& tube, Design& design);

/// Sets the shell's parts, and any clearances, from the keys that `design` has for them. Channel
/// and tubesheets follow the tubes unless stated; the shell is of the metal that the bundle has
/// already, or else of carbon steel.
void apply_construction_keys(const SolvedCase& solved, const Design& design, Bundle& bundle);

/// Sets the outlet bores and the kettle's diameter, from the keys that `design` has for them.
void apply_outlet_keys(const Design& design, Bundle& bundle);

/// Supplies what the design leaves out. Throws InputError for one that cannot be built.
Geometry geometry_from(const Design& design, const CaseConstants& constants);

/// Reading this back gives the same geometry, bit for bit.
Design design_from(const SolvedCase& solved, const Geometry& geometry);

}  // namespace hxopt::shell_and_tube
