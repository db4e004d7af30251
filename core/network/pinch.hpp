#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/network/flowsheet.hpp"

namespace hxopt::network {

/// A PinchTarget gives the minimum utilities that any network of these streams needs.
struct PinchTarget {
    double approach = 0.0;
    Utilities utilities;
    /// The hot pinch is the hot streams' temperature at the pinch. It is empty if one utility is
    /// enough.
    std::optional<double> hot_pinch;
};

/// Finds the target by the problem table of Linnhoff and Flower (1978).
PinchTarget pinch_target(std::span<const Line> lines, double approach);

struct CompositeCurves {
    struct Point {
        double heat;
        double temperature;
    };

    double approach = 0.0;
    /// Each curve is in order of rising temperature. The cold one starts at the minimum cooling.
    PerSide<std::vector<Point>> curves;
};

CompositeCurves composite_curves(std::span<const Line> lines, double approach);

}  // namespace hxopt::network
