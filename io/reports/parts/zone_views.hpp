#pragma once

#include "core/rating/rating.hpp"
#include "io/output/display.hpp"

namespace hxopt::io {

/// Both temperatures against heat, as in counterflow, with the pinch marked.
Chart heat_curve_chart(const Duty& duty, const Display& display);

Table zones_table(const Rating& rating, const Display& display);

}  // namespace hxopt::io
