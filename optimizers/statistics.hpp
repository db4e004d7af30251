#pragma once

#include <vector>

namespace hxopt {

/// Interpolates linearly between order statistics. The sample must not be empty, and may hold
/// infinities.
double quantile(std::vector<double> sample, double share);

/// Returns each value's rank, which is 1 for the smallest. Equal values share the mean of their
/// ranks.
std::vector<double> ranks_of(const std::vector<double>& values);

struct MannWhitney {
    /// U counts the pairs in which the first sample's value is greater. A tie counts as half.
    double u = 0.0;
    double p_value = 1.0;  ///< The p-value is two-sided.
};

/// Tests by the normal approximation, corrected for ties and continuity. The p-value is rough if a
/// sample has fewer than 8 values.
MannWhitney mann_whitney(const std::vector<double>& first, const std::vector<double>& second);

/// Applies Holm's step-down correction (1979) for multiple tests, and returns the corrected
/// p-values in the order given.
std::vector<double> holm_corrected(const std::vector<double>& p_values);

}  // namespace hxopt
