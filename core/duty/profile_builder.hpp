#pragma once

#include <vector>

#include "core/duty/duty.hpp"

namespace hxopt {

/// Gathers a Profile from the pieces of an exchanger's surface.
class ProfileBuilder {
public:
    explicit ProfileBuilder(const Duty& duty) : m_duty(duty) {}

    /// A piece over which each stream passes between two places of its curve, in either order.
    /// `conductance` is its heat over its temperature difference, in any one unit.
    void add(const PerSide<Range>& places, double conductance);

    [[nodiscard]] Profile finish(double f_factor) const;

private:
    struct Sums {
        double conductance = 0.0;
        double facing = 0.0;  ///< the other stream's temperature, times conductance
    };

    /// One stream's part in a piece, against the other at the temperature `facing`.
    void add(Side side, Range places, double conductance, double facing);

    const Duty& m_duty;
    std::vector<PerSide<Sums>> m_zones;
};

/// For an arrangement that differs from counterflow in nothing but its F: any with one zone, and
/// any that cannot do the duty.
Profile counterflow_times(const Duty& duty, double f_factor);

/// The F at which `surplus`, a rising function of the conductance, is 0; or 0 if F would be below
/// 0.05. The last call of `surplus` is at that F.
double f_factor_where(const Duty& duty, const std::function<double(double)>& surplus);

}  // namespace hxopt
