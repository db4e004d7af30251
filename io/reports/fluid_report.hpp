#pragma once

#include <optional>
#include <string>

#include "core/case/case.hpp"
#include "io/output/report.hpp"

namespace hxopt::io {

Report fluid_list_report();

/// Reports the properties at the stream's inlet temperature or, if it has none, over the fluid's
/// range.
Report fluid_report(const Stream& stream, const Display& display);

}  // namespace hxopt::io
