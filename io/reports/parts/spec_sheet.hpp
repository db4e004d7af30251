#pragma once

#include "core/rating/rating.hpp"
#include "io/output/display.hpp"

namespace hxopt::io {

/// TEMA's specification sheet or, for plates, its equivalent. What hxopt does not know is left
/// blank, or to the fabricator.
Sheet specification_sheet(const SolvedCase& solved, const Rating& rating, const Display& display);

}  // namespace hxopt::io
