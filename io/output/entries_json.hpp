#pragma once

#include <vector>

#include "core/quantity.hpp"
#include "io/json.hpp"

namespace hxopt::io {

/// A count is written without a decimal point.
Json value_json(const Value& value, Dimension dimension);

Json entries_json(const std::vector<Entry>& entries);

}  // namespace hxopt::io
