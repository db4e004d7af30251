#pragma once

#include <array>
#include <vector>

#include "core/duty/flow.hpp"

namespace hxopt {

/// One stream within a zone: means weighted by the area that each part of the zone needs.
struct LocalFluid {
    Properties fluid;
    double temperature = 0.0;
    double film_per_colburn_flux = 0.0;  ///< cp Pr^(-2/3)
    double viscosity_spread = 0.0;       ///< how far ln(viscosity) reaches either way
};

/// A stretch of the duty over which each stream's properties count as constant.
struct Zone {
    Range places{0.0, 1.0};  ///< on the heat curves
    PerSide<LocalFluid> sides;
};

enum class Regime { one_phase, desuperheating, condensing, subcooling };

/// What a zone has besides, where either stream changes phase. All of it is the hot stream's.
struct PhaseZone {
    Regime regime = Regime::one_phase;
    PhaseState state = {};  ///< the liquid of a condensate film is at the film's temperature
    double heat_per_condensate =
        0.0;  ///< J/kg; for a desuperheating zone, at the dew point, like the next
    double gas_heat_share = 0.0;  ///< of the heat, that which cools the gas: Silver's Z
    double superheat = 0.0;
    double kelvins_per_log_pressure = 0.0;
    /// These two are at the zone's hotter end and at its colder.
    std::array<double, 2> subcooling = {};
    std::array<double, 2> differences = {};  ///< hot less cold, in counterflow
    double log_mean_difference = 0.0;        ///< of those

    /// Whether a film of condensate may form in it.
    [[nodiscard]] bool may_condense() const {
        return regime != Regime::subcooling && heat_per_condensate > 0.0;
    }
};

/// The liquid in a kettle. It is well mixed, so all of it is at the outlet's state.
struct Pool {
    double critical_pressure = 0.0;
    double boiling_range = 0.0;
    bool is_water = false;
};

/// How one stream meets the other within one of its zones.
struct Exposure {
    double share = 1.0;          ///< of the integral of heat over temperature difference
    double colder_place = 0.0;   ///< of the cold stream here, in the WallViscosity table
    double place_span = 1.0;     ///< from there to the hot stream
    double log_viscosity = 0.0;  ///< of the zone's over the mean
    double max_log_ratio = 0.0;
    double min_log_ratio = 0.0;

    /// ln(bulk viscosity / wall viscosity), for a wall from 0 at the cold stream to 1 at the hot.
    [[nodiscard]] double log_ratio(const WallViscosity& wall, double place) const {
        return log_viscosity + wall.log_ratio(colder_place + place_span * place);
    }
};

/// The temperatures of one flow arrangement at the duty. They are found for a U that is the same
/// everywhere, and so hold for any size: the area needed is then the heat over the mean difference,
/// times each zone's resistances weighted by their shares.
struct Profile {
    double f_factor = 1.0;  ///< mean difference over that of counterflow; 0 if no area is enough
    std::vector<PerSide<Exposure>> zones;
    bool pairs_zones = false;  ///< each zone of one stream faces only the same zone of the other
};

}  // namespace hxopt
