#pragma once

#include <vector>

#include "core/case/case.hpp"
#include "core/duty/heat_curve.hpp"
#include "core/duty/zone.hpp"

namespace hxopt {

struct Duty {
    PerSide<Flow> flows;
    double heat = 0.0;
    double lmtd = 0.0;              ///< The LMTD is that of the two ends.
    Side smaller_side = Side::hot;  ///< This side has the smaller capacity rate.
    double smaller_capacity_rate = 0.0;
    double capacity_ratio = 0.0;
    double effectiveness = 0.0;
    bool viscosity_varies = false;
    /// A predicted duty follows from a given area, which then needs neither advice nor a warning.
    bool is_predicted = false;

    /// A given design is always solved in full, whereas a search may pass over hopeless designs.
    bool is_of_given_design = false;
    PerSide<HeatCurve> curves = {};
    Pinch pinch = {};
    /// This mean difference is taken along the curves. It is the LMTD if there is one zone.
    double counterflow_difference = 0.0;
    std::vector<Zone> zones = {};
    /// The local weight says how far the zones' own properties have replaced the means. It is 0 for
    /// one zone, and rises to 1 as the properties vary more, so that no result jumps.
    double local_weight = 0.0;
    Range wall_temperatures = {};  ///< The WallViscosity tables cover these temperatures.
    Profile counterflow = {};
    /// Each side's own heat is kept if both sides are stated in full.
    std::optional<PerSide<double>> stated_heats = std::nullopt;

    /// The error is a stream's own heat over the stated duty, less one, on the worse side.
    double error_of_stated_duty = 0.0;
    /// Each zone has a PhaseZone if a stream changes phase.
    std::vector<PhaseZone> phase_zones = {};
    std::optional<Pool> pool = std::nullopt;  ///< There is a pool if the cold stream boils.
    /// This weight, from 0 to 1, says how far there is condensate to wet a desuperheating wall.
    double wet_wall_weight = 0.0;
    /// This weight, from 0 to 1, says how far there is condensate to make the subcooled liquid in a
    /// shell a still pool.
    double flooding_weight = 0.0;

    [[nodiscard]] bool changes_phase() const { return flows.hot.change || flows.cold.change; }

    /// Returns the temperature that the wall meets at the cold end: the cold inlet, or a kettle's
    /// pool.
    [[nodiscard]] double coldest() const { return pool ? flows.cold.outlet : flows.cold.inlet; }
    /// These two functions return the clean wall's temperature at an end, from its `wall_place`
    /// there.
    template <class Real>
    [[nodiscard]] Real wall_at_hot_end(const Real& place) const {
        return flows.cold.outlet + place * (flows.hot.inlet - flows.cold.outlet);
    }
    template <class Real>
    [[nodiscard]] Real wall_at_cold_end(const Real& place) const {
        return coldest() + place * (flows.hot.outlet - coldest());
    }

    [[nodiscard]] bool is_zoned() const { return zones.size() > 1; }
    /// Returns the range of a stream's Reynolds numbers over the zones, given that at its mean
    /// properties. A stream that changes phase has only the Reynolds number of its Flow.
    [[nodiscard]] Range reynolds_range(Side side, double at_mean) const;
    /// Returns the temperature of a wall whose place runs from 0 at the cold stream's mean
    /// temperature to 1 at the hot stream's.
    [[nodiscard]] double temperature_at(double place) const {
        return flows.cold.mean() + place * (flows.hot.mean() - flows.cold.mean());
    }
};

/// Returns the mass flow of a stream that states it, or states its volume flow at this inlet
/// temperature.
double mass_flow_of(const Stream& stream, double inlet);

/// Returns the outlet temperature of a stream of known flow and inlet, or nothing if its fluid's
/// range ends first.
std::optional<double> outlet_for_heat(const Stream& stream, Side side, double heat);

/// Closes the heat balance: one of the two flows and four temperatures may be missing or, with a
/// stated duty, one of each stream's. Throws InputError for a duty that no exchanger can do.
Duty solve_duty(const PerSide<Stream>& streams, const Balance& balance = {});

/// Returns the duty in which `heat` passes between streams of known flows and inlets. The heat must
/// be above 0 and below their ceiling.
Duty duty_for_heat(const PerSide<Stream>& streams, double heat);

/// A HeatCeiling is the maximum heat that streams of known flows and inlets can exchange, with the
/// reason. A stream that changes phase may have its ends known in place of its flow. Curves that
/// touch inside are not seen if a stream changes phase.
struct HeatCeiling {
    /// The temperatures are still apart at this share of the ceiling.
    static constexpr double max_share = 1 - 1e-9;

    double heat = 0.0;
    /// The fluid on this side reaches the end of its range. It is empty if the temperatures meet
    /// first.
    std::optional<Side> fluid_ends;
};

HeatCeiling heat_ceiling(const PerSide<Stream>& streams);

/// Returns each stream's flow, with its one missing value, if any, supplied by `heat`.
PerSide<Flow> flows_for_heat(const PerSide<Stream>& streams, double heat);

/// Throws InputError unless each stream leaves short of the other's inlet temperature.
void check_no_cross(const PerSide<Flow>& flows);

/// Throws the InputError that explains why this stream's fluid cannot reach its outlet.
[[noreturn]] void refuse_outlet(const Stream& stream, Side side);

}  // namespace hxopt
