#pragma once

#include "core/duty/solved_case.hpp"
#include "io/output/report.hpp"

namespace hxopt::io {

/// Reports the duty without an exchanger: the results of the heat balance, and the heat curves.
Report balance_report(const SolvedCase& solved, const Json& document, const Display& display);

}  // namespace hxopt::io
