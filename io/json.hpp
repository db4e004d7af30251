#pragma once

#include <string>

#include <nlohmann/json_fwd.hpp>

namespace hxopt::io {

/// Keeps keys in the order written.
using Json = nlohmann::ordered_json;

/// Of case files and results. A later format must still read this one.
constexpr int format_version = 1;

/// Invalid UTF-8, which a file name can hold, is replaced. A negative indent gives one line.
std::string to_text(const Json& json, int indent = 2);

}  // namespace hxopt::io
