#pragma once

#include <string>
#include <vector>

#include "core/rating/rating.hpp"
#include "io/output/display.hpp"

namespace hxopt::io {

Table limits_table(const Rating& rating, const Display& display);
Bars margin_bars(const Rating& rating, const Display& display);

/// Lists the limits that the design breaks, as clauses with semicolons between them.
std::string breaches_text(const Rating& rating, const Display& display);

/// Returns a sentence that says whether the design meets its limits, and which it breaks.
std::string verdict_of(const Rating& rating, const Display& display);

/// Returns one notice for each limit that is broken.
Notices breach_notices(const std::vector<Constraint>& constraints);

/// Returns one sentence on what could not be judged, or nothing if all was.
std::string not_checked_text(const Rating& rating);

}  // namespace hxopt::io
