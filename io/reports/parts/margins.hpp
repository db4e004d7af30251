#pragma once

#include "core/rating/rating.hpp"
#include "io/output/document.hpp"

namespace hxopt::io {

/// Says how far each film coefficient may fall and each pressure drop may rise, and how far the
/// model's figures lie from those of real units.
Notes margin_notes(const Rating& rating, const ModelOptions& model);

}  // namespace hxopt::io
