#pragma once

#include <string>
#include <vector>

#include "core/rating/rating.hpp"
#include "io/json.hpp"

// A value that does not exist, such as the bound of an open limit, is left out. It is never written
// as null or NaN.
namespace hxopt::io {

Json rating_json(const Rating& rating);

/// Returns one row of a CSV. It has the main keys of `rating_json`, without the exchanger type's
/// details.
Json rating_row(const Rating& rating);

/// Returns every column that a rating of any exchanger type can fill.
std::vector<std::string> rating_columns();

/// Returns `document` with the rating's design. Rating that case gives the same result again.
Json case_with_design(const Json& document, const Rating& rating);

}  // namespace hxopt::io
