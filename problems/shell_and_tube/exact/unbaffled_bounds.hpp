#pragma once

#include "problems/shell_and_tube/exact/batch.hpp"
#include "problems/shell_and_tube/exact/design_bound.hpp"

namespace hxopt::shell_and_tube {

/// This struct holds an exchanger without its baffles, and the bounds that hold whatever the
/// baffles are. Scale only adds resistance and tube-side pressure drop, so a bound that assumes too
/// little scale still holds.
struct UnbaffledBounds {
    UnbaffledBounds(const UnbaffledExchanger& of, const WallBounds& wall_bounds,
                    double certain_surcharge)
        : unbaffled(of),
          wall(wall_bounds),
          min_tube_pressure_drop(wall.min_tube_pressure_drop(of) * just_below),
          surcharge(certain_surcharge) {}

    /// Returns these bounds for the same exchanger with some scale.
    [[nodiscard]] UnbaffledBounds with_scale(const UnbaffledExchanger& scaled) const {
        UnbaffledBounds bounds{scaled, wall, surcharge};
        bounds.nozzles = nozzles;
        bounds.baffling_surcharge = baffling_surcharge;
        bounds.headroom = headroom;
        bounds.min_overdesign = min_overdesign;
        return bounds;
    }

    /// Returns the bound for the bundle's own nozzles, and at least this pressure drop and
    /// expansion joint.
    [[nodiscard]] DesignBound lowest(double shell_pressure_drop, double joint_price = 0.0) const {
        return {unbaffled.in_service.constants.solved,
                totals_of<double>(unbaffled, 0.0, joint_price, min_tube_pressure_drop,
                                  shell_pressure_drop),
                surcharge + baffling_surcharge};
    }

    /// Returns false if no such design would enter the incumbents, with any nozzles.
    [[nodiscard]] bool is_wanted(const Incumbents& incumbents, double shell_pressure_drop,
                                 double joint_price = 0.0) const {
        return incumbents.wants(lowest(shell_pressure_drop, joint_price)
                                    .plus(nozzles, unbaffled.in_service.bundle.series)
                                    .ranked());
    }

    /// Sets the headroom, and the overdesign that it calls for, from the incumbents as they are
    /// now.
    void tighten(const Incumbents& incumbents) {
        const BundleInService& in_service = unbaffled.in_service;
        headroom = lowest(in_service.shell_nozzle_loss)
                       .plus(nozzles, in_service.bundle.series)
                       .headroom(incumbents);
        min_overdesign = in_service.constants.solved.min_overdesign(headroom);
    }

    /// Returns the overall resistance above which the overdesign is too low.
    [[nodiscard]] double max_resistance() const {
        return just_above / (u_needed(unbaffled) * (1 + std::max(min_overdesign, -1.0)));
    }

    /// Returns the part of the maximum overall resistance that is left for the shell-side film when
    /// the tube side is at its best.
    [[nodiscard]] double max_shell_resistance() const {
        return max_resistance() - resistance_between_films(unbaffled) -
               wall.min_tube_resistance(unbaffled);
    }

    const UnbaffledExchanger& unbaffled;
    const WallBounds& wall;
    double min_tube_pressure_drop;
    /// The bundle and its length make this surcharge certain.
    double surcharge;
    /// Every baffling has at least this surcharge of its own.
    double baffling_surcharge = 0.0;
    /// The nozzles that are still open add at least this to each shell.
    DesignBound nozzles;
    /// A design with a further surcharge of more than this is not wanted.
    double headroom = unlimited;
    double min_overdesign = unbaffled.in_service.constants.solved.min_overdesign(unlimited);
};

}  // namespace hxopt::shell_and_tube
