#pragma once

#include <string>

#include "core/base/notice.hpp"
#include "core/fluids/phase_curve.hpp"
#include "io/input/fields/node.hpp"

namespace hxopt::io {

/// The rows of a heat curve, from text as a simulator prints it. Lines that are not used are named
/// in `notices`.
Json heat_curve_rows_from(const std::string& table_text, const std::string& table_name,
                          Notices& notices);

/// Writes a stream's flow into its curve of duties, so that those scale when a sweep or a batch
/// changes the flow.
void tie_duties_to_flow(Json& stream);

/// Reads a `fluid` that has a heat_curve. One that gives duties needs the `mass_flow`.
PhaseCurve read_heat_curve(const Node& fluid, double pressure, std::optional<double> mass_flow,
                           Notices& notices);

}  // namespace hxopt::io
