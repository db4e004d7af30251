#pragma once

#include <optional>

#include "tube_count_tables/tube_field.hpp"

namespace hxopt::tube_counts {

/// Returns the unrounded tube count, by a law that was fitted here to Saunders's printed cells.
/// Each option, when predicted from the others, is within 3.4 % from 100 tubes up, and within 7
/// tubes below that. Returns nothing for a pass count that no table covers.
/// Check: option 7 with 2 passes and a full bundle in 0.591 m gives 471.8.
std::optional<double> fitted_count(const TubeField& field, double shell_diameter, int passes,
                                   Fill fill);

/// Returns the fitted count in whole tubes, which is an even number of legs for U-tubes. Returns
/// nothing below 10 tubes, where the law's error is as large as the count.
std::optional<int> estimated_count(const TubeField& field, double shell_diameter, int passes,
                                   Fill fill);

}  // namespace hxopt::tube_counts
