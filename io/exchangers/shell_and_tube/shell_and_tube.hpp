#pragma once

#include "io/exchangers/presentation.hpp"

namespace hxopt::io {

SheetHeadings shell_and_tube_sheet_headings(const Rating& rating);

/// Adds the rows of TEMA's specification sheet.
void add_shell_and_tube_sheet_rows(SheetForm& form, const SolvedCase& solved, const Rating& rating);

/// Returns a section along one shell, with the shell stream's path, and the tube layout.
std::vector<Sketch> shell_and_tube_views(const SolvedCase& solved, const Design& design);

/// Adds `tube_layout`, which has the position of every tube and tie rod.
void add_tube_layout(Json& result, const SolvedCase& solved, const Design& design);

std::optional<Scatter> shell_and_tube_scatter(const Rating& rating, Side side,
                                              const ModelOptions& options);

}  // namespace hxopt::io
