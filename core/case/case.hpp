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
#include "core/fluids/fluid.hpp"
#include "core/fluids/phase_curve.hpp"
#include "core/materials/fouling.hpp"
#include "core/materials/scaling.hpp"

namespace hxopt {

namespace plate {
class Correlation;
}

/// What a film or a pressure drop may be multiplied by.
constexpr Range stream_factors{0.05, 20.0};

/// The ends of a stream that condenses or boils, as enthalpies on its curve.
struct PhaseEnds {
    std::shared_ptr<const PhaseCurve> curve;
    std::optional<double> inlet =
        std::nullopt;  ///< each is known if the stream's temperature there is
    std::optional<double> outlet = std::nullopt;
    std::optional<double> usual_outlet =
        std::nullopt;  ///< where it leaves unless that is stated or predicted
};

/// A stream as the user states it. Temperatures in degC, pressures absolute.
struct Stream {
    std::string name;
    Fluid fluid;
    std::optional<Phase> phase;  ///< judged by density when absent
    std::optional<double> mass_flow;
    std::optional<double> volume_flow;  ///< at the inlet temperature, in place of mass_flow
    std::optional<double> inlet_temperature;
    std::optional<double> outlet_temperature;
    double fouling = 0.0;
    const FoulingRow* service = nullptr;  ///< if that is a named service's
    double max_pressure_drop = unlimited;
    double film_factor = 1.0;  ///< on what the model gives, like the next
    double pressure_drop_factor = 1.0;
    double design_pressure = 150 * psi + atmosphere;
    std::optional<double> pressure;  ///< in operation
    bool cleanable = false;
    bool states_cleanable = false;  ///< either way, which no practice may then change
    std::optional<double> design_temperature;
    std::optional<double> corrosion_allowance;
    std::optional<Scaling> scaling;
    /// Only if it is asked to change phase. `fluid` is then the vapour of a hot stream, or the
    /// liquid of a cold one.
    std::optional<PhaseEnds> phases;

    [[nodiscard]] double fouling_at(double velocity) const {
        return service != nullptr && velocity < service->slow_below()
                   ? std::max(fouling, service->when_slow)
                   : fouling;
    }

    /// Whether its flow and both of its ends are known.
    [[nodiscard]] bool is_whole() const {
        return (mass_flow || volume_flow) && inlet_temperature &&
               (outlet_temperature || (phases && phases->usual_outlet));
    }

    /// What a metal or a gasket must stand: a margin counts only if the case states it.
    [[nodiscard]] double hottest(Range temperatures) const {
        return std::max(temperatures.max, design_temperature.value_or(-unlimited));
    }

    void use_service(const FoulingRow& row) {
        service = &row;
        fouling = row.resistance;
    }

    /// Takes its service's row for these temperatures, if it has a service.
    void settle_service(double own_hottest, double hot_inlet) {
        if (service != nullptr) use_service(fouling_of(service->service, own_hottest, hot_inlet));
    }

    /// For an outlet that was not known before: moves on one row, if it is too hot for this one.
    bool outgrows_service(double outlet) {
        if (service == nullptr || outlet <= service->up_to) return false;
        use_service(*std::next(service));
        return true;
    }
};

/// As stated, or as its fluid says, or else by its density.
inline Phase phase_of(const Stream& stream, double density) {
    constexpr double densest_gas = 200.0;
    return stream.phase.value_or(
        stream.fluid.phase.value_or(density < densest_gas ? Phase::gas : Phase::liquid));
}

/// How the duty is found where more is stated than it takes.
struct Balance {
    enum class Source { hot, cold, mean };
    static constexpr std::array source_names{"hot", "cold", "mean"};

    Source duty_from = Source::hot;
    double tolerance = 0.02;
    std::optional<double> duty = std::nullopt;  ///< if stated, each stream may leave out one value
};

/// Velocity limits left empty follow from the stream's phase.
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
    Range baffle_spacing = at_least(2 * inch);  ///< TEMA
    Range length_to_diameter{3.0, 15.0};
    Range f_factor = at_least(0.75);
    Range overdesign = at_least(0.0);
    Range fluid_elastic_ratio = at_most(1.0);
    Range critical_flux_ratio = at_most(1.0);
    Range gasketed_plates = at_most(700.0);  ///< unconfirmed, as is the next
    Range gasketed_pressure = at_most(25e5 + atmosphere);
};

struct ModelOptions {
    std::string shell_side = "bell_delaware";
    std::shared_ptr<const plate::Correlation> plate;  ///< Martin's when null
    bool lays_out_tubes = false;                      ///< or takes the tables' counts as printed
    bool estimates_mechanics = false;                 ///< or sizes the parts by rules of thumb
    bool itemises_end_losses =
        false;                    ///< bundle entrances, and tube returns by type; or lumps them
    bool checks_u_bends = false;  ///< for vibration
    double turn_loss = 1.5;       ///< velocity heads lost between Compabloc passes
    double expansion_joint_above = 50.0;      ///< K between shell and tube metal; a rule of thumb
    double connors_constant = 3.0;            ///< Pettigrew and Taylor (1991)
    double nozzle_momentum_flux = 2232.0;     ///< Pa: TEMA's bound for an unprotected inlet
    bool counts_vapour_shear = true;          ///< on a horizontal bundle
    bool credits_wet_wall = true;             ///< under superheated vapour
    double most_condensing_film = 8500.0;     ///< what practice takes for steam (Kern)
    double subcooling_film = 280.0;           ///< of the pool in a horizontal shell (Kern)
    double most_bundle_boiling_factor = 2.0;  ///< Palen's flat value
};

/// Everything that a case file says.
struct Case {
    std::string name;
    std::string notes;
    std::string basis = "textbook";  ///< its name; its values are already in place
    std::string exchanger = "shell_and_tube";
    PerSide<Stream> streams;
    Balance balance;
    Objective objective = Objective::total_annual_cost;
    Economics economics;
    StatedLimits limits;
    Practice practice;
    Held held;  ///< nothing, until a study decides
    ModelOptions model;
    std::vector<plate::MakersPlate>
        plate_table;  ///< by rising area; empty for the nine of the textbook
    Restrictions search;
    std::optional<Design> design;
    Notices notices;  ///< about the way it was typed; every rating repeats them
};

}  // namespace hxopt
