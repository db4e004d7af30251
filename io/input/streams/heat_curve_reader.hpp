#pragma once

#include <string>

#include "core/base/notice.hpp"
#include "core/fluids/phase_curve.hpp"
#include "io/input/fields/node.hpp"

namespace hxopt::io {

/// Returns the rows of a heat curve, read from text as a simulator prints it. Lines that are not
/// used are named in `notices`.
Json heat_curve_rows_from(const std::string& table_text, const std::string& table_name,
                          Notices& notices);

/// Writes a stream's flow into the first row of its curve of duties, so that the duties scale when
/// a sweep or a batch changes the flow.
void tie_duties_to_flow(Json& stream);

/// Reads a `fluid` that has a heat_curve. A curve that gives duties, not enthalpies, needs a mass
/// flow: its first row's, or else `mass_flow`.
PhaseCurve read_heat_curve(const Node& fluid, double pressure, std::optional<double> mass_flow,
                           Notices& notices);

}  // namespace hxopt::io
