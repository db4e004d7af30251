#pragma once

#include "io/output/display.hpp"
#include "io/output/report.hpp"
#include "studies/design.hpp"

// `document` is the case as it was read; each result carries it, with the design, as `case`.
namespace hxopt::io {

Report rating_report(const Case& spec, const Json& document, const Rating& rating,
                     const Display& display);

/// If nothing is feasible, the status says so and the report shows the nearest design.
Report design_report(const Case& spec, const Json& document, const DesignStudy& study,
                     const Display& display);

/// The best or nearest design's rating, its alternatives, and the search.
Json study_json(const DesignStudy& study);

}  // namespace hxopt::io
