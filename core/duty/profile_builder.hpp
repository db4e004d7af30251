#pragma once

#include <vector>

#include "core/duty/duty.hpp"

namespace hxopt {

/// A ProfileBuilder gathers a Profile from the pieces of an exchanger's surface.
class ProfileBuilder {
public:
    explicit ProfileBuilder(const Duty& duty) : m_duty(duty) {}

    /// Adds a piece over which each stream passes between two places of its curve, in either order.
    /// `conductance` is the piece's heat over its temperature difference, in any one unit.
    void add(const PerSide<Range>& places, double conductance);

    [[nodiscard]] Profile finish(double f_factor) const;

private:
    struct Sums {
        double conductance = 0.0;
        /// This sum is of the other stream's temperature times the conductance.
        double facing = 0.0;
    };

    /// Adds one stream's part in a piece, against the other stream at the temperature `facing`.
    void add(Side side, Range places, double conductance, double facing);

    const Duty& m_duty;
    std::vector<PerSide<Sums>> m_zones;
};

/// Returns the profile of an arrangement that differs from counterflow in nothing but its F. Any
/// arrangement with one zone is such, and so is any that cannot do the duty.
Profile counterflow_times(const Duty& duty, double f_factor);

/// Returns the F at which `surplus`, a rising function of the conductance, is 0. Returns 0 if F
/// would be below min_f_factor. The last call of `surplus` is at that F.
double f_factor_where(const Duty& duty, const std::function<double(double)>& surplus);

}  // namespace hxopt
