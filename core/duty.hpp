#pragma once

#include <algorithm>
#include <array>

#include "core/case.hpp"

namespace hxopt {

/// ln(bulk viscosity / wall viscosity) against the wall's place between the two mean
/// temperatures: 0 at the cold stream's, 1 at the hot stream's.
struct WallViscosity {
    static constexpr int intervals = 32;
    std::array<double, intervals + 1> log_ratios{};
    Range extremes{0.0, 0.0};

    [[nodiscard]] double log_ratio(double place) const {
        // Written so that NaN, from an idle SIMD lane, also stays inside the table.
        const double position = place > 0.0 ? std::min(place, 1.0) * intervals : 0.0;
        const auto cell = static_cast<std::size_t>(std::min(position, intervals - 1.0));
        return log_ratios[cell] +
               (position - static_cast<double>(cell)) * (log_ratios[cell + 1] - log_ratios[cell]);
    }
};

/// A stream once the heat balance is closed.
struct Flow {
    double mass_flow = 0.0;
    double inlet = 0.0;
    double outlet = 0.0;
    Properties fluid;  ///< at the mean temperature; the specific heat is averaged over the range
    Phase phase = Phase::liquid;
    WallViscosity wall;

    [[nodiscard]] double mean() const { return (inlet + outlet) / 2; }
    [[nodiscard]] double volume_flow() const { return mass_flow / fluid.density; }
    [[nodiscard]] double capacity_rate() const { return mass_flow * fluid.specific_heat; }
};

struct Duty {
    PerSide<Flow> flows;
    double heat = 0.0;
    double lmtd = 0.0;
    Side smaller_side = Side::hot;  ///< the one with the smaller capacity rate
    double smaller_capacity_rate = 0.0;
    double capacity_ratio = 0.0;
    double effectiveness = 0.0;
    bool viscosity_varies = false;

    /// Temperature at a place between the mean temperatures, as in WallViscosity.
    [[nodiscard]] double temperature_at(double place) const {
        return flows.cold.mean() + place * (flows.hot.mean() - flows.cold.mean());
    }
};

/// For a stream whose flow is known, by mass or by volume at this inlet temperature.
double mass_flow_of(const Stream& stream, double inlet);

/// For a stream of known flow and inlet. Empty when its fluid's range ends first.
std::optional<double> outlet_for_heat(const Stream& stream, Side side, double heat);

/// Closes the heat balance: one of the two flows and four temperatures may be missing. With all
/// six the sides must agree within 2 %, and the hot side's duty is used. Throws InputError for a
/// duty that no exchanger can do.
Duty solve_duty(const PerSide<Stream>& streams);

/// The duty at which `heat`, above 0 and below their ceiling, passes between streams of known
/// flows and inlets.
Duty duty_for_heat(const PerSide<Stream>& streams, double heat);

/// The most heat that streams of known flows and inlets can exchange, and why no more.
struct HeatCeiling {
    double heat = 0.0;
    std::optional<Side> fluid_ends;  ///< empty when the temperatures meet first
};

HeatCeiling heat_ceiling(const PerSide<Stream>& streams);

/// Throws the InputError that explains why this stream's fluid cannot reach its outlet.
[[noreturn]] void refuse_outlet(const Stream& stream, Side side);

}  // namespace hxopt
