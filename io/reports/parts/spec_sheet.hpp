#pragma once

#include "core/rating/rating.hpp"
#include "io/output/display.hpp"

namespace hxopt::io {

/// Returns the exchanger type's specification sheet. What hxopt does not know is left blank, or is
/// left to the fabricator.
Sheet specification_sheet(const SolvedCase& solved, const Rating& rating, const Display& display);

}  // namespace hxopt::io
