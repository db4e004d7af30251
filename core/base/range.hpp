#pragma once

#include <algorithm>
#include <limits>
#include <optional>

namespace hxopt {

constexpr double unlimited = std::numeric_limits<double>::infinity();

/// A closed interval; either end may be unlimited.
struct Range {
    double min = -unlimited;
    double max = unlimited;

    /// False for NaN.
    [[nodiscard]] constexpr bool contains(double value) const {
        return value >= min && value <= max;
    }
    [[nodiscard]] constexpr bool is_empty() const { return !(min <= max); }
    /// An end of `other` that lies outside, if one does.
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
