#pragma once

#include "core/case/case.hpp"
#include "core/duty/flow.hpp"

namespace hxopt {

/// This holds what one side must withstand: what the case states, and what follows from the fluid.
struct Conditions {
    Conditions() = default;

    Conditions(const Stream& stream, const Flow& flow, const Practice& practice);

    /// A hot side gets as cold as the other one if its own flow stops.
    void chill_to(const Conditions& cold) {
        min_design_temperature = std::min(min_design_temperature, cold.min_design_temperature);
        toughness_temperature = std::min(toughness_temperature, cold.toughness_temperature);
    }

    [[nodiscard]] bool has(Service service) const { return services.has(service); }

    Services services;
    double hydrogen_pressure = 0.0;  ///< This is the partial pressure.
    bool bears_sulfur = false;
    /// The stream has so much chloride that it needs the metals for seawater.
    bool is_brine = false;
    bool is_steam = false;
    /// Carbon dioxide that is cooled as a gas is taken to be wet, unless the case states its
    /// service.
    bool is_wet_carbon_dioxide = false;
    bool full_vacuum = false;
    double min_design_temperature = 0.0;
    /// A metal must be tough down to this temperature. It lies above the minimum design temperature
    /// where only depressuring reaches that, since the stress is then low.
    double toughness_temperature = 0.0;
};

/// A liquid that is shut in may warm to this temperature, in degC.
constexpr double standstill_temperature = 50.0;

/// Returns true if the stream is a pure fluid that is liquid somewhere in the exchanger.
bool holds_pure_liquid(const Stream& stream);

/// Returns the vapour pressure of such a liquid at standstill. It is 0 for any other stream, and
/// unlimited if the fluid is then at or near its critical point.
/// Check: propane gives 17.13 bar.
double standstill_pressure(const Stream& stream);

}  // namespace hxopt
