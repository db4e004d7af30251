#pragma once

#include <algorithm>
#include <limits>
#include <optional>

namespace hxopt {

constexpr double unlimited = std::numeric_limits<double>::infinity();

/// A Range is a closed interval. Either end may be unlimited.
struct Range {
    double min = -unlimited;
    double max = unlimited;

    /// Returns false for NaN.
    [[nodiscard]] constexpr bool contains(double value) const {
        return value >= min && value <= max;
    }
    [[nodiscard]] constexpr bool is_empty() const { return !(min <= max); }
    /// Returns an end of `other` that lies outside this range, if one does.
    [[nodiscard]] constexpr std::optional<double> end_outside(const Range& other) const {
        if (!contains(other.min)) return other.min;
        return contains(other.max) ? std::nullopt : std::optional{other.max};
    }
    [[nodiscard]] constexpr Range overlap(const Range& other) const {
        return {std::max(min, other.min), std::min(max, other.max)};
    }
};

constexpr Range at_least(double min) {
    return {min, unlimited};
}

constexpr Range at_most(double max) {
    return {-unlimited, max};
}

}  // namespace hxopt
