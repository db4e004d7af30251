#pragma once

#include <string>
#include <vector>

#include "core/rating/rating.hpp"
#include "io/json.hpp"

// A value that does not exist, such as the bound of an open limit, is left out, never null or NaN.
namespace hxopt::io {

Json rating_json(const Rating& rating);

/// The same keys, less the kind's details, for one row of a CSV.
Json rating_row(const Rating& rating);

/// Every column that a rating of any kind can fill.
std::vector<std::string> rating_columns();

/// The case that rates to this rating: `document` with its design.
Json case_with_design(const Json& document, const Rating& rating);

}  // namespace hxopt::io
