#pragma once

#include "io/output/display.hpp"
#include "io/output/report.hpp"
#include "studies/design.hpp"

// The argument `document` is the case as it was read. Each result carries it, with the design,
// under the key `case`.
namespace hxopt::io {

Report rating_report(const Case& spec, const Json& document, const Rating& rating,
                     const Display& display);

/// Reports the best design. If nothing is feasible, the status says so and the report shows the
/// nearest design.
Report design_report(const Case& spec, const Json& document, const DesignStudy& study,
                     const Display& display);

/// Returns the rating of the best or nearest design, its alternatives, and the summary of the
/// search.
Json study_json(const DesignStudy& study);

}  // namespace hxopt::io
