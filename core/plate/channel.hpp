#pragma once

#include <optional>
#include <span>

#include "core/base/per_zone.hpp"
#include "core/duty/solved_case.hpp"
#include "core/plate/correlation.hpp"
#include "core/plate/pack.hpp"
#include "core/rating/zone_solution.hpp"

namespace hxopt::plate {

const Correlation& correlation_of(const Case& spec);

/// Describes the flow of one stream between two plates. `friction` is the Darcy factor, and `film`
/// is the film coefficient.
struct Channel {
    Channel() = default;
    /// Rates the channel in one zone, without the wall-viscosity correction.
    Channel(const SolvedCase& solved, const Pack& pack, Side side, std::size_t zone);

    double velocity = 0.0;
    double velocity_head = 0.0;
    double reynolds = 0.0;
    double friction = 0.0;
    double film = 0.0;
    /// This is the film coefficient of a wet wall: the condensate in series with the gas over it.
    /// In a zone of superheated vapour, `film` remains that of a dry wall.
    double wet_film = 0.0;
    double gas_resistance = 0.0;  ///< The gas contributes this resistance to 1 / wet_film.
};

/// Views each side's channel in each zone.
using ZoneChannels = PerSide<std::span<const Channel>>;

/// Owns each side's channel in each zone, for one pack.
struct ZonedChannels {
    ZonedChannels(const SolvedCase& solved, const Pack& pack);

    [[nodiscard]] ZoneChannels view() const {
        return {{hot.begin(), hot.size()}, {cold.begin(), cold.size()}};
    }

    PerZone<Channel> hot;
    PerZone<Channel> cold;
};

/// Holds both streams' channels, corrected for the wall temperatures that they give each other.
struct ChannelPair {
    ChannelPair(const SolvedCase& solved, const Pack& pack, const Profile& profile);
    ChannelPair(const SolvedCase& solved, const Pack& pack, const Profile& profile,
                const ZoneChannels& isothermal);

    /// These channels are at the streams' mean properties, but their film coefficients and friction
    /// factors stand for all the zones together.
    PerSide<Channel> channels;
    PerZone<PerSide<double>> films;  ///< These are each zone's film resistances, 1/h.
    double wall_resistance = 0.0;
    double resistance = 0.0;               ///< This is 1/U, with fouling.
    std::optional<ZoneSolution> solution;  ///< The solution is set if the hot stream condenses.

    /// Returns the fraction of the mean temperature difference that is left after the pressure drop
    /// has lowered the saturation temperature.
    [[nodiscard]] double driving_share() const { return solution ? solution->driving_share : 1.0; }

private:
    void combine(const SolvedCase& solved, const Pack& pack, const Profile& profile,
                 const ZoneChannels& isothermal);
};

/// Returns the multiplier that turns a stream's friction factor times its velocity head into its
/// pressure drop between the plates of all units in series.
inline double drop_per_friction_head(const SolvedCase& solved, const Pack& pack, Side side) {
    return solved.stream(side).pressure_drop_factor * pack.series * pack.passes[side] *
           pack.flow_length() / pack.hydraulic_diameter();
}

/// A named service gives the fouling of tubes. Where the service is screened, plates take a margin
/// in its place.
inline bool has_margin_for_fouling(const SolvedCase& solved, Side side) {
    return solved.screens_service() && solved.stream(side).service != nullptr;
}

inline double fouling_on_plates(const SolvedCase& solved, Side side) {
    return has_margin_for_fouling(solved, side) ? 0.0 : solved.stream(side).fouling;
}

/// Returns the resistance of the wall and both fouling layers.
inline double resistance_between_films(const SolvedCase& solved, const Pack& pack) {
    return pack.wall_resistance() + fouling_on_plates(solved, Side::hot) +
           fouling_on_plates(solved, Side::cold);
}

}  // namespace hxopt::plate
