#pragma once

#include <string>

#include "core/rating/rating.hpp"
#include "io/output/display.hpp"
#include "optimizers/search.hpp"

namespace hxopt::io {

/// Streams, performance, geometry, resistances, cost, impact and limits; in HTML also the drawing
/// and the charts. `solved` is the one that was rated, or else the case's own with any duty.
void add_datasheet(Document& document, const Rating& rating, const SolvedCase& solved,
                   const Display& display);

/// Whether the design meets its limits, and which it breaks.
std::string verdict_of(const Rating& rating, const Display& display);

/// One for each limit that is broken.
Notices breach_notices(const std::vector<Constraint>& constraints);

/// The objectives, and what sets them, in brief.
Table key_figures(const Rating& rating, const Display& display);

Table design_table(const Rating& rating, const Display& display);
Table streams_table(const Rating& rating, const Display& display);

/// How a search went, and what it proves.
std::string search_text(const SearchSummary& search);

/// Shown wherever kinds are ranked against each other.
constexpr const char* price_caveat =
    "The kinds' price laws come from different authors and years, so a ranking across kinds is "
    "indicative only: confirm it with quotes.";

inline Notice price_notice() {
    return {"prices_across_kinds", "exchanger", Message::of(price_caveat)};
}

}  // namespace hxopt::io
