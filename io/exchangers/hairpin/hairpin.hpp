#pragma once

#include "io/exchangers/presentation.hpp"

namespace hxopt::io {

SheetHeadings hairpin_sheet_headings(const Rating& rating);

void add_hairpin_sheet_rows(SheetForm& form, const SolvedCase& solved, const Rating& rating);

/// Returns a side view of one hairpin, and a section through one of its legs.
std::vector<Sketch> hairpin_views(const SolvedCase& solved, const Design& design);

}  // namespace hxopt::io
