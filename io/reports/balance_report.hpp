#pragma once

#include "core/duty/solved_case.hpp"
#include "io/output/report.hpp"

namespace hxopt::io {

/// The duty alone: what the heat balance supplies, and the curves.
Report balance_report(const SolvedCase& solved, const Json& document, const Display& display);

}  // namespace hxopt::io
