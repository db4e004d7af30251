#pragma once

#include "io/exchangers/presentation.hpp"

namespace hxopt::io {

SheetHeadings plate_sheet_headings(const Rating& rating);

void add_compabloc_sheet_rows(SheetForm& form, const SolvedCase& solved, const Rating& rating);
void add_gasketed_sheet_rows(SheetForm& form, const SolvedCase& solved, const Rating& rating);

/// These two functions return a side view of the plate pack, with the streams' paths through it,
/// and the face of one plate.
std::vector<Sketch> compabloc_views(const SolvedCase& solved, const Design& design);
std::vector<Sketch> gasketed_views(const SolvedCase& solved, const Design& design);

std::optional<Scatter> gasketed_scatter(const Rating& rating, Side side,
                                        const ModelOptions& options);

}  // namespace hxopt::io
