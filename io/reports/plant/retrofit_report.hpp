#pragma once

#include "io/output/display.hpp"
#include "io/output/report.hpp"
#include "studies/retrofit.hpp"

namespace hxopt::io {

/// The result's `case` is the retrofitted network, so `network` solves the saved result; each
/// unit's `case` is one that `rate` takes.
Report retrofit_report(const network::Network& network, const Json& document,
                       const RetrofitStudy& study, const Display& display);

}  // namespace hxopt::io
