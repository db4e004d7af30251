#pragma once

#include "core/rating/rating.hpp"
#include "io/output/display.hpp"

namespace hxopt::io {

/// Adds the streams, performance, geometry, resistances, cost, impact and limits. The HTML also
/// gets the drawings and charts. `solved` must be the case that was rated, though its duty may
/// differ.
void add_datasheet(Document& document, const Rating& rating, const SolvedCase& solved,
                   const Display& display);

/// Returns a short table of the objectives and the overdesign.
Table key_figures(const Rating& rating, const Display& display);

Table design_table(const Rating& rating, const Display& display);
Table streams_table(const Rating& rating, const Display& display);

}  // namespace hxopt::io
