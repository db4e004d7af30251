#pragma once

#include <optional>
#include <string_view>

namespace hxopt::web {

/// Returns a file of web/page, or the reports' style sheet or script, as the build compiled it in.
/// Returns nothing for any other name.
std::optional<std::string_view> page_file(std::string_view name);

}  // namespace hxopt::web
