#pragma once

#include <string>

#include "io/exchangers/sheet_form.hpp"

// These parts of a specification sheet serve several exchanger types.
namespace hxopt::io {

/// Returns headings that put the shell side on the left, for a design that has a `tube_side`.
SheetHeadings tubular_sheet_headings(std::string title, const Design& design);

/// Adds the area, and how the units are connected. `noun` is "shell" or "unit", as in the design's
/// keys `shells_in_series` and `units_in_series`.
void add_surface(SheetForm& form, const Rating& rating, const std::string& noun);

/// Adds the section on the streams, the duty and the overall coefficients.
void add_performance(SheetForm& form, const SolvedCase& solved, const Rating& rating);

/// Adds the heading of the section on the construction of one `noun`, and its first rows: each
/// side's design and test pressures, design temperature and corrosion allowance.
void begin_construction(SheetForm& form, const std::string& noun);

/// Adds the metals of a tubular exchanger in words, and the specification of its tubes. That of a
/// pipe is left to the fabricator.
void add_tubular_metals(SheetForm& form, const TubeMaterial& tubes, const Material& shell,
                        bool is_pipe = false);

void add_nozzle_schedule(SheetForm& form, const Rating& rating);

}  // namespace hxopt::io
