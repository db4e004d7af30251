#pragma once

#include <optional>

#include "core/rating/exchanger_model.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

const ExchangerModel& model();

/// Rates a geometry in full. `scale_thickness` states the scale in the tubes, in place of the scale
/// that grows over one cleaning interval.
Rating rate_geometry(const SolvedCase& solved, const Geometry& geometry,
                     std::optional<double> scale_thickness = std::nullopt);

}  // namespace hxopt::shell_and_tube
