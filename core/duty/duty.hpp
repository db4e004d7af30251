#pragma once

#include <vector>

#include "core/case/case.hpp"
#include "core/duty/heat_curve.hpp"
#include "core/duty/zone.hpp"

namespace hxopt {

struct Duty {
    PerSide<Flow> flows;
    double heat = 0.0;
    double lmtd = 0.0;              ///< of the ends
    Side smaller_side = Side::hot;  ///< the one with the smaller capacity rate
    double smaller_capacity_rate = 0.0;
    double capacity_ratio = 0.0;
    double effectiveness = 0.0;
    bool viscosity_varies = false;
    bool is_predicted = false;  ///< so its area is given, and needs neither advice nor a warning

    bool is_of_given_design = false;  ///< and not of a search, which may pass over hopeless ones
    PerSide<HeatCurve> curves = {};
    Pinch pinch = {};
    double counterflow_difference = 0.0;  ///< the mean along the curves; for one zone, the LMTD
    std::vector<Zone> zones = {};
    /// How far the zones' own properties have replaced the means: 0 for one zone, and rising to 1
    /// as the properties vary more, so that no result jumps.
    double local_weight = 0.0;
    Range wall_temperatures = {};  ///< what the WallViscosity tables cover
    Profile counterflow = {};
    std::optional<PerSide<double>> stated_heats = std::nullopt;  ///< if both sides are stated whole

    double error_of_stated_duty = 0.0;        ///< a stream's own heat over it, less one; the larger
    std::vector<PhaseZone> phase_zones = {};  ///< one for each zone, if a stream changes phase
    std::optional<Pool> pool = std::nullopt;  ///< if the cold stream boils
    double wet_wall_weight =
        0.0;  ///< from 0 to 1: how far there is condensate to wet a desuperheating wall
    double flooding_weight =
        0.0;  ///< likewise, to make the subcooled liquid in a shell a still pool

    [[nodiscard]] bool changes_phase() const { return flows.hot.change || flows.cold.change; }

    /// What the wall meets at the cold end: the cold inlet, or a kettle's pool.
    [[nodiscard]] double coldest() const { return pool ? flows.cold.outlet : flows.cold.inlet; }
    /// The clean wall at each end, from its place there as `wall_place` gives it.
    template <class Real>
    [[nodiscard]] Real wall_at_hot_end(const Real& place) const {
        return flows.cold.outlet + place * (flows.hot.inlet - flows.cold.outlet);
    }
    template <class Real>
    [[nodiscard]] Real wall_at_cold_end(const Real& place) const {
        return coldest() + place * (flows.hot.outlet - coldest());
    }

    [[nodiscard]] bool is_zoned() const { return zones.size() > 1; }
    /// The least and greatest of a stream's Reynolds numbers in the zones, from that at its mean.
    /// A stream that changes phase has only that of its Flow.
    [[nodiscard]] Range reynolds_range(Side side, double at_mean) const;
    /// For a wall from 0 at the cold stream's mean temperature to 1 at the hot's.
    [[nodiscard]] double temperature_at(double place) const {
        return flows.cold.mean() + place * (flows.hot.mean() - flows.cold.mean());
    }
};

/// For a stream whose flow is known, by mass or by volume at this inlet temperature.
double mass_flow_of(const Stream& stream, double inlet);

/// For a stream of known flow and inlet. Empty when its fluid's range ends first.
std::optional<double> outlet_for_heat(const Stream& stream, Side side, double heat);

/// Closes the heat balance: one of the two flows and four temperatures may be missing or, with a
/// stated duty, one of each stream's. Throws InputError for a duty that no exchanger can do.
Duty solve_duty(const PerSide<Stream>& streams, const Balance& balance = {});

/// The duty at which `heat`, above 0 and below their ceiling, passes between streams of known
/// flows and inlets.
Duty duty_for_heat(const PerSide<Stream>& streams, double heat);

/// The most heat that streams of known flows and inlets can exchange, and why no more. A stream
/// that changes phase may have its ends known in place of its flow, and curves that touch inside
/// are then not seen.
struct HeatCeiling {
    static constexpr double max_share = 1 - 1e-9;  ///< at which the temperatures are still apart

    double heat = 0.0;
    std::optional<Side> fluid_ends;  ///< empty when the temperatures meet first
};

HeatCeiling heat_ceiling(const PerSide<Stream>& streams);

/// Each stream with its one missing value, if any, supplied by `heat`.
PerSide<Flow> flows_for_heat(const PerSide<Stream>& streams, double heat);

/// Throws InputError unless each stream leaves short of the other's inlet temperature.
void check_no_cross(const PerSide<Flow>& flows);

/// Throws the InputError that explains why this stream's fluid cannot reach its outlet.
[[noreturn]] void refuse_outlet(const Stream& stream, Side side);

}  // namespace hxopt
