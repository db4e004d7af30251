#pragma once

#include "core/rating/rating.hpp"
#include "io/output/document.hpp"

namespace hxopt::io {

/// How far each film may fall and each drop rise, beside how far the model is from real units.
Notes margin_notes(const Rating& rating, const ModelOptions& model);

}  // namespace hxopt::io
