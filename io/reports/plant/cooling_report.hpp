#pragma once

#include "io/output/display.hpp"
#include "io/output/report.hpp"
#include "studies/cooling.hpp"

namespace hxopt::io {

Report cooling_report(const cooling::Loop& loop, const Json& document,
                      const cooling::CoolingStudy& study, const Display& display);

}  // namespace hxopt::io
