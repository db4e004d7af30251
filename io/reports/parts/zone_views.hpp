#pragma once

#include "core/rating/rating.hpp"
#include "io/output/display.hpp"

namespace hxopt::io {

/// Plots both streams' temperatures against heat, as in counterflow, and marks the pinch.
Chart heat_curve_chart(const Duty& duty, const Display& display);

Table zones_table(const Rating& rating, const Display& display);

}  // namespace hxopt::io
