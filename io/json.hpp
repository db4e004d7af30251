#pragma once

#include <string>

#include <nlohmann/json_fwd.hpp>

namespace hxopt::io {

/// This JSON type keeps keys in the order in which they were written.
using Json = nlohmann::ordered_json;

/// This is the format version of case files and results. A release with a later format must still
/// read this one.
constexpr int format_version = 1;

/// Serializes JSON, replacing any invalid UTF-8, which a file name can hold. A negative indent
/// gives one line.
std::string to_text(const Json& json, int indent = 2);

}  // namespace hxopt::io
