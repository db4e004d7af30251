#pragma once

#include <optional>

#include "core/score.hpp"
#include "core/shell_and_tube/performance.hpp"

namespace hxopt::shell_and_tube {

/// Every stage of one design's rating. It allocates nothing, and cannot be copied because later
/// stages refer to earlier ones.
struct Solution {
    /// A stream that scales gets the scale at the end of its cleaning interval, unless
    /// `scale_thickness` states it.
    Solution(const Conditions& conditions, const Geometry& geometry,
             std::optional<double> scale_thickness = std::nullopt);
    Solution(const Solution&) = delete;
    Solution& operator=(const Solution&) = delete;

    template <class Check>
    void check_limits(Check& check) const {
        check_bundle(state.conditions, state.bundle, check);
        check_tubes(state, check);
        check_length(state.conditions, state.bundle, frame.tube_length, check);
        check_window(state.conditions, state.bundle, window, check);
        check_spacing(state, bank, spacing, check);
        check_performance(state, performance, check);
    }

    [[nodiscard]] Totals<double> totals() const {
        return totals_of(frame, window, spacing, performance);
    }

    [[nodiscard]] ScalingFlow scaling_flow() const;

    /// Mean temperature of the surface that the tube stream touches, under this much scale.
    [[nodiscard]] double surface_temperature(double scale_resistance) const;

    /// The scale after this much more time at these conditions. The tube stream must scale.
    [[nodiscard]] double scale_after(double time) const;

    BundleState state;
    Frame frame;
    Bank bank;
    Window window;
    Bypass bypass;
    Spacing<double> spacing;
    Crossflow<double> crossflow;
    Compartments<double> compartments;
    BaffledFlow<double> baffled;
    ShellSide<double> shell_side;
    Performance<double> performance;
};

Score score(const Conditions& conditions, const Geometry& geometry);

}  // namespace hxopt::shell_and_tube
