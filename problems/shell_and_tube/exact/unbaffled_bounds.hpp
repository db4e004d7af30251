#pragma once

#include "problems/catalogue.hpp"
#include "problems/shell_and_tube/exact/batch.hpp"

namespace hxopt::shell_and_tube {

/// A bound is multiplied by `just_below` or `just_above` to allow for rounding.
constexpr double just_below = 1 - batch_slack;
constexpr double just_above = 1 + batch_slack;

/// This struct holds an exchanger without its baffles, and the bounds that hold whatever the
/// baffles are. Scale only adds resistance and tube-side pressure drop, so a bound that assumes too
/// little scale still holds.
struct UnbaffledBounds {
    UnbaffledBounds(const UnbaffledExchanger& of, const WallBounds& wall_bounds);

    /// Returns false if no design with at least this shell-side pressure drop and price of an
    /// expansion joint would enter the incumbents.
    [[nodiscard]] bool is_wanted(const Incumbents& incumbents, double shell_pressure_drop,
                                 double joint_price = 0.0) const;
    /// Returns the overall resistance above which the overdesign is too low.
    [[nodiscard]] double max_resistance() const;
    /// Returns the part of the maximum overall resistance that is left for the shell-side film when
    /// the tube side is at its best.
    [[nodiscard]] double max_shell_resistance() const;

    const UnbaffledExchanger& unbaffled;
    const WallBounds& wall;
    double min_tube_pressure_drop;
};

inline UnbaffledBounds::UnbaffledBounds(const UnbaffledExchanger& of, const WallBounds& wall_bounds)
    : unbaffled(of),
      wall(wall_bounds),
      min_tube_pressure_drop(wall.min_tube_pressure_drop(of) * just_below) {}

inline bool UnbaffledBounds::is_wanted(const Incumbents& incumbents, double shell_pressure_drop,
                                       double joint_price) const {
    return incumbents.wants(unbaffled.in_service.constants.solved.objectives(totals_of<double>(
        unbaffled, 0.0, joint_price, min_tube_pressure_drop, shell_pressure_drop)));
}

inline double UnbaffledBounds::max_resistance() const {
    const double min_overdesign =
        unbaffled.in_service.constants.solved.spec().limits.overdesign.min;
    return just_above / (u_needed(unbaffled) * (1 + std::max(min_overdesign, -1.0)));
}

inline double UnbaffledBounds::max_shell_resistance() const {
    return max_resistance() - resistance_between_films(unbaffled) -
           wall.min_tube_resistance(unbaffled);
}

}  // namespace hxopt::shell_and_tube
