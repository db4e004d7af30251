#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/errors.hpp"
#include "core/base/notice.hpp"
#include "core/base/quantity.hpp"
#include "io/json.hpp"

namespace hxopt::io {

/// Converts a value to JSON. A whole count or angle is written without a decimal point.
Json value_json(const Value& value, Dimension dimension);

Json entries_json(const std::vector<Entry>& entries);

/// Sets `warnings` to the notices' texts, and `notices` to each one's code, text and field. Both
/// are in SI.
void set_notices(Json& result, const Notices& notices);

void set_if(Json& object, const std::string& key, const std::optional<double>& value);

Json error_json(const InputError& error);

}  // namespace hxopt::io
