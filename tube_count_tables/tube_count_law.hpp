#pragma once

#include <optional>

#include "tube_count_tables/tube_field.hpp"

namespace hxopt::tube_counts {

/// The unrounded count by a law fitted to Saunders's printed cells. Each option, predicted from
/// the others, is within 3.4 % from 100 tubes up and within 7 tubes below. Empty for a pass count
/// that no table covers. Check: option 7, 2 passes, full, 0.591 m gives 471.8.
std::optional<double> fitted_count(const TubeField& field, double shell_diameter, int passes,
                                   Fill fill);

/// The fitted count as whole tubes (an even number of U-tube legs). Empty below 10 tubes, where
/// the law's error is as large as the count.
std::optional<int> estimated_count(const TubeField& field, double shell_diameter, int passes,
                                   Fill fill);

}  // namespace hxopt::tube_counts
