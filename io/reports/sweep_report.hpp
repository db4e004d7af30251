#pragma once

#include "io/output/display.hpp"
#include "io/output/report.hpp"
#include "io/studies/sweep.hpp"

namespace hxopt::io {

Report sweep_report(const Sweep& sweep, const Json& document, const Display& display);

}  // namespace hxopt::io
