#pragma once

#include <optional>
#include <vector>

#include "core/plate/fitted.hpp"

namespace hxopt::plate {

struct Measurement {
    double angle = 0.0;
    double reynolds = 0.0;
    double value = 0.0;
};

/// Holds the errors of a fit at one angle. The error of a point is |fitted / measured - 1|.
struct AngleError {
    double angle = 0.0;
    int points = 0;
    double mean_error = 0.0;
    double worst_error = 0.0;
    /// This is the mean error at this angle of a fit to the other angles alone. It needs data at
    /// two angles or more.
    std::optional<double> left_out_error;
};

struct LawFit {
    FittedLaw law;
    std::vector<Measurement> data;
    std::vector<AngleError> errors;
    /// This is false if the least-squares iteration was still gaining when it ran out of steps.
    bool converged = true;
};

constexpr std::size_t max_fitted_angles = 30;

/// Fits a law by least squares on the logarithms. Throws InputError unless every angle has at least
/// three different Reynolds numbers.
LawFit fit_law(const std::vector<Measurement>& data);

}  // namespace hxopt::plate
