#pragma once

#include "io/output/display.hpp"
#include "io/output/report.hpp"
#include "studies/retrofit.hpp"

namespace hxopt::io {

/// The result's `case` is the retrofitted network, so the command `network` can solve the saved
/// result. The command `rate` accepts each new unit's `case`.
Report retrofit_report(const network::Network& network, const Json& document,
                       const RetrofitStudy& study, const Display& display);

}  // namespace hxopt::io
