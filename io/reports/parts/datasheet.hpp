#pragma once

#include "core/rating/rating.hpp"
#include "io/output/display.hpp"

namespace hxopt::io {

/// Streams, performance, geometry, resistances, cost, impact and limits; in HTML also the drawing
/// and the charts. `solved` is the one that was rated, or else the case's own with any duty.
void add_datasheet(Document& document, const Rating& rating, const SolvedCase& solved,
                   const Display& display);

/// The objectives, and what sets them, in brief.
Table key_figures(const Rating& rating, const Display& display);

Table design_table(const Rating& rating, const Display& display);
Table streams_table(const Rating& rating, const Display& display);

}  // namespace hxopt::io
