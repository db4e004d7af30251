#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/base/constants.hpp"
#include "core/base/notice.hpp"
#include "core/base/side.hpp"
#include "core/case/design.hpp"
#include "core/case/economics.hpp"
#include "core/case/makers_plate.hpp"
#include "core/case/objectives.hpp"
#include "core/case/practice.hpp"
#include "core/case/service.hpp"
#include "core/fluids/fluid.hpp"
#include "core/fluids/phase_curve.hpp"
#include "core/materials/fouling.hpp"
#include "core/materials/scaling.hpp"

namespace hxopt {

namespace plate {
class Correlation;
}

/// A case may multiply a film coefficient or a pressure drop by a factor within this range.
constexpr Range stream_factors{0.05, 20.0};

/// Holds the end states of a stream that condenses or boils, as enthalpies on its curve. The inlet
/// and the outlet are each known if the stream's temperature at that end is known.
struct PhaseEnds {
    std::shared_ptr<const PhaseCurve> curve;
    std::optional<double> inlet = std::nullopt;
    std::optional<double> outlet = std::nullopt;
    /// The stream leaves with this enthalpy unless its outlet is stated or predicted.
    std::optional<double> usual_outlet = std::nullopt;
};

/// Holds a stream as the user states it. Temperatures are in degC, and pressures are absolute.
struct Stream {
    std::string name;
    Fluid fluid;
    std::optional<Phase> phase;  ///< An absent phase is decided by `phase_of`.
    std::optional<double> mass_flow;
    /// A volume flow replaces `mass_flow`, and is measured at the inlet temperature.
    std::optional<double> volume_flow;
    std::optional<double> inlet_temperature;
    std::optional<double> outlet_temperature;
    double fouling = 0.0;
    bool states_fouling = true;
    const FoulingRow* service = nullptr;  ///< The row is set if `fouling` is a named service's.
    double max_pressure_drop = unlimited;
    /// These two factors multiply the model's film coefficient and pressure drop.
    double film_factor = 1.0;
    double pressure_drop_factor = 1.0;
    double design_pressure = 150 * psi + atmosphere;
    bool states_design_pressure = true;
    std::optional<double> pressure;  ///< This is the operating pressure.
    bool cleanable = false;
    /// This flag is true if the case states `cleanable`, whether as true or as false. No rule of
    /// practice may then change it.
    bool states_cleanable = false;
    std::optional<double> design_temperature;
    std::optional<double> corrosion_allowance;
    StatedService safety;
    std::optional<Scaling> scaling;
    /// The end states are set only if the stream is to change phase. `fluid` is then the vapour of
    /// a hot stream, or the liquid of a cold one.
    std::optional<PhaseEnds> phases;

    [[nodiscard]] double fouling_at(double velocity) const {
        return service != nullptr && velocity < service->slow_below()
                   ? std::max(fouling, service->when_slow)
                   : fouling;
    }

    /// Returns true if the flow, the inlet and the outlet are all known.
    [[nodiscard]] bool is_whole() const {
        return (mass_flow || volume_flow) && inlet_temperature &&
               (outlet_temperature || (phases && phases->usual_outlet));
    }

    /// Returns the highest temperature that a metal or a gasket must withstand. It includes a
    /// design margin only if the case states a design temperature.
    [[nodiscard]] double hottest(Range temperatures) const {
        return std::max(temperatures.max, design_temperature.value_or(-unlimited));
    }

    void use_service(const FoulingRow& row) {
        service = &row;
        fouling = row.resistance;
    }

    /// Selects the row of the fouling table for these temperatures, if the stream names a service.
    void settle_service(double own_hottest, double hot_inlet) {
        if (service != nullptr) use_service(fouling_of(service->service, own_hottest, hot_inlet));
    }

    /// Moves to the service's next row if the outlet is too hot for the present one, and returns
    /// true if it did. Call it when an outlet temperature first becomes known.
    bool outgrows_service(double outlet) {
        if (service == nullptr || outlet <= service->up_to) return false;
        use_service(*std::next(service));
        return true;
    }
};

/// Returns the stated phase, or else the fluid's own phase, or else the phase that the density
/// suggests.
inline Phase phase_of(const Stream& stream, double density) {
    constexpr double densest_gas = 200.0;
    return stream.phase.value_or(
        stream.fluid.phase.value_or(density < densest_gas ? Phase::gas : Phase::liquid));
}

/// Returns a pressure with the usual margin for design: 2 bar or a tenth of the gauge pressure,
/// whichever is larger.
inline double with_design_margin(double pressure) {
    return std::max(pressure + 2e5, std::min(1e8, atmosphere + 1.1 * (pressure - atmosphere)));
}

/// Says how the duty is found when the case states more values than the heat balance needs.
struct Balance {
    enum class Source { hot, cold, mean };
    static constexpr std::array source_names{"hot", "cold", "mean"};

    Source duty_from = Source::hot;
    double tolerance = 0.02;
    /// If the duty is stated, each stream may leave out one value.
    std::optional<double> duty = std::nullopt;
};

/// A velocity limit that is left empty takes a default for the stream's phase.
struct VelocityLimit {
    std::optional<double> min;
    std::optional<double> max;
};

struct StatedLimits {
    VelocityLimit tube_velocity;
    VelocityLimit shell_velocity;
    VelocityLimit window_velocity;
    VelocityLimit channel_velocity;
    Range baffle_spacing_ratio{0.2, 1.0};
    Range baffle_spacing = at_least(2 * inch);  ///< The minimum is TEMA's.
    Range length_to_diameter{3.0, 15.0};
    Range f_factor = at_least(0.75);
    Range overdesign = at_least(0.0);
    Range fluid_elastic_ratio = at_most(1.0);
    /// A stated maximum replaces the margin of the practice.
    bool states_fluid_elastic_ratio = false;
    Range critical_flux_ratio = at_most(1.0);
    /// Neither of these two limits on a gasketed unit was confirmed in a source.
    Range gasketed_plates = at_most(700.0);
    Range gasketed_pressure = at_most(25e5 + atmosphere);
};

struct ModelOptions {
    std::string shell_side = "bell_delaware";
    std::shared_ptr<const plate::Correlation> plate;  ///< A null correlation stands for Martin's.
    /// If this is false, the tube counts of the tables are taken as printed.
    bool lays_out_tubes = false;
    /// If this is false, rules of thumb size the pressure parts.
    bool estimates_mechanics = false;
    /// If this is true, the bundle's entrance and exit have their own losses, and the tube return
    /// loss depends on the bundle type. Otherwise the end losses are lumped.
    bool itemises_end_losses = false;
    bool checks_u_bends = false;  ///< If this is true, U-bends are checked for vibration.
    /// A stream loses this many velocity heads between two passes of a Compabloc.
    double turn_loss = 1.5;
    /// A fixed tubesheet needs an expansion joint if the shell and tube metal temperatures differ
    /// by more than this, in K. The value is a rule of thumb.
    double expansion_joint_above = 50.0;
    double connors_constant = 3.0;  ///< The value is from Pettigrew and Taylor (1991).
    /// The default is TEMA's maximum rho v^2, in Pa, for an inlet with no impingement protection.
    double nozzle_momentum_flux = 2232.0;
    /// If this is true, vapour shear counts in condensation on a horizontal bundle.
    bool counts_vapour_shear = true;
    /// If this is true, superheated vapour may condense on a wall below its dew point.
    bool credits_wet_wall = true;
    /// A condensing film coefficient is capped at the customary value for steam (Kern), in
    /// W/(m2 K).
    double most_condensing_film = 8500.0;
    /// The condensate pool in a horizontal shell has this film coefficient (Kern), in W/(m2 K).
    double subcooling_film = 280.0;
    /// The bundle boiling factor is capped at Palen's constant value.
    double most_bundle_boiling_factor = 2.0;
};

/// Holds everything that a case file says.
struct Case {
    std::string name;
    std::string notes;
    /// Only the name of the basis is kept, since its values have already been applied.
    std::string basis = "textbook";
    std::string exchanger = "shell_and_tube";
    PerSide<Stream> streams;
    Balance balance;
    Objective objective = Objective::total_annual_cost;
    Economics economics;
    StatedLimits limits;
    Practice practice;
    ModelOptions model;
    /// The plates are sorted by rising area. An empty table stands for the nine plates of the
    /// textbook basis.
    std::vector<plate::MakersPlate> plate_table;
    Restrictions search;
    std::optional<Design> design;
    /// These notices concern the way that the case was typed. Every rating repeats them.
    Notices notices;
};

}  // namespace hxopt
