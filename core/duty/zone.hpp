#pragma once

#include <array>
#include <vector>

#include "core/duty/flow.hpp"

namespace hxopt {

/// A LocalFluid is one stream within a zone. Its means are weighted by the area that each part of
/// the zone needs.
struct LocalFluid {
    Properties fluid;
    double temperature = 0.0;
    double film_per_colburn_flux = 0.0;  ///< This factor is cp Pr^(-2/3).
    double viscosity_spread = 0.0;  ///< The spread is how far ln(viscosity) reaches either way.
};

/// A Zone is a stretch of the duty over which each stream's properties count as constant.
struct Zone {
    Range places{0.0, 1.0};  ///< The places are those of the heat curves.
    PerSide<LocalFluid> sides;
};

enum class Regime { one_phase, desuperheating, condensing, subcooling };

/// A PhaseZone adds to a zone what a change of phase in either stream calls for. It describes the
/// hot stream.
struct PhaseZone {
    Regime regime = Regime::one_phase;
    PhaseState state = {};  ///< The liquid of a condensate film is at the film's temperature.
    /// The heat is in J for each kg that condenses. A desuperheating zone takes it, and the gas's
    /// share, from the first condensing zone.
    double heat_per_condensate = 0.0;
    double gas_heat_share = 0.0;  ///< This share of the heat cools the gas. It is Silver's Z.
    double superheat = 0.0;
    double kelvins_per_log_pressure = 0.0;
    /// The subcooling and the differences are at the zone's hotter end, and then at its colder.
    std::array<double, 2> subcooling = {};
    std::array<double, 2> differences = {};  ///< Each difference is hot less cold, in counterflow.
    double log_mean_difference = 0.0;        ///< The log mean is of the two differences.

    /// Returns true if a film of condensate may form in the zone.
    [[nodiscard]] bool may_condense() const {
        return regime != Regime::subcooling && heat_per_condensate > 0.0;
    }
};

/// A Pool is the liquid in a kettle. It is well mixed, so all of it is at the outlet's state.
struct Pool {
    double critical_pressure = 0.0;
    double boiling_range = 0.0;
    bool is_water = false;
};

/// An Exposure says how one stream meets the other within one of its zones.
struct Exposure {
    /// The share is the zone's part of the integral of heat over temperature difference.
    double share = 1.0;
    double colder_place = 0.0;  ///< The cold stream is at this place in the WallViscosity table.
    double place_span = 1.0;    ///< The hot stream lies this much further along that table.
    /// This logarithm is of the zone's viscosity over the stream's mean.
    double log_viscosity = 0.0;
    double max_log_ratio = 0.0;
    double min_log_ratio = 0.0;

    /// Returns ln(bulk viscosity / wall viscosity), for a wall whose place runs from 0 at the cold
    /// stream to 1 at the hot.
    [[nodiscard]] double log_ratio(const WallViscosity& wall, double place) const {
        return log_viscosity + wall.log_ratio(colder_place + place_span * place);
    }

    /// Returns the lowest and the highest of that logarithm over a range of places.
    [[nodiscard]] Range log_ratios(const WallViscosity& wall, Range places) const {
        // The table is straight between its points, so its extremes are at those points or at an
        // end.
        Range extremes{log_ratio(wall, places.min), log_ratio(wall, places.min)};
        const auto include = [&](double place) {
            const double ratio = log_ratio(wall, place);
            extremes = {std::min(extremes.min, ratio), std::max(extremes.max, ratio)};
        };
        include(places.max);
        for (int point = 0; wall.varies && point <= WallViscosity::intervals; ++point)
            if (const double place =
                    (1.0 * point / WallViscosity::intervals - colder_place) / place_span;
                place > places.min && place < places.max)
                include(place);
        return extremes;
    }
};

/// A Profile holds the temperatures of one flow arrangement at the duty. They are found for a U
/// that is the same everywhere, and so hold for any size. The area needed is then the heat over the
/// mean difference, times each zone's resistances weighted by their shares.
struct Profile {
    /// F is the mean difference over that of counterflow, or 0 if no area is enough.
    double f_factor = 1.0;
    std::vector<PerSide<Exposure>> zones;
    /// Zones are paired if each zone of one stream faces only the same zone of the other.
    bool pairs_zones = false;
};

}  // namespace hxopt
