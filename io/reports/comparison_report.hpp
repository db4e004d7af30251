#pragma once

#include "io/output/display.hpp"
#include "io/output/report.hpp"
#include "studies/compare.hpp"

namespace hxopt::io {

/// If `lists_improvements` is set, the CSV has a row for every new best value of every run.
Report comparison_report(const Comparison& comparison, const Notices& notices,
                         bool lists_improvements, const Display& display);

}  // namespace hxopt::io
