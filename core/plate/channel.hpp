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

/// One stream between two plates.
struct Channel {
    Channel() = default;
    /// In one zone, before the wall-viscosity correction.
    Channel(const SolvedCase& solved, const Pack& pack, Side side, std::size_t zone);

    double velocity = 0.0;
    double velocity_head = 0.0;
    double reynolds = 0.0;
    double friction = 0.0;
    double film = 0.0;
    double wet_film =
        0.0;  ///< of condensate, with the gas over it; then `film` is that of a dry wall
    double gas_resistance = 0.0;  ///< its part in that
};

/// Each side's channel in each zone.
using ZoneChannels = PerSide<std::span<const Channel>>;

/// The same, for one pack alone.
struct ZonedChannels {
    ZonedChannels(const SolvedCase& solved, const Pack& pack);

    [[nodiscard]] ZoneChannels view() const {
        return {{hot.begin(), hot.size()}, {cold.begin(), cold.size()}};
    }

    PerZone<Channel> hot;
    PerZone<Channel> cold;
};

/// Both streams' channels, at the wall temperatures that they give each other.
struct ChannelPair {
    ChannelPair(const SolvedCase& solved, const Pack& pack, const Profile& profile);
    ChannelPair(const SolvedCase& solved, const Pack& pack, const Profile& profile,
                const ZoneChannels& isothermal);

    /// At the streams' mean properties, but with the film and friction that stand for all the
    /// zones.
    PerSide<Channel> channels;
    PerZone<PerSide<double>> films;  ///< resistances
    double wall_resistance = 0.0;
    double resistance = 0.0;               ///< 1/U, fouled
    std::optional<ZoneSolution> solution;  ///< if the hot stream condenses

    /// What a falling saturation temperature leaves of the mean difference.
    [[nodiscard]] double driving_share() const { return solution ? solution->driving_share : 1.0; }

private:
    void combine(const SolvedCase& solved, const Pack& pack, const Profile& profile,
                 const ZoneChannels& isothermal);
};

/// A stream's drop between the plates of all units, over its friction factor times its velocity
/// head.
inline double drop_per_friction_head(const SolvedCase& solved, const Pack& pack, Side side) {
    return solved.stream(side).pressure_drop_factor * pack.series * pack.passes[side] *
           pack.flow_length() / pack.hydraulic_diameter();
}

/// The wall and the fouling.
inline double resistance_between_films(const SolvedCase& solved, const Pack& pack) {
    return pack.wall_resistance() + solved.stream(Side::hot).fouling +
           solved.stream(Side::cold).fouling;
}

}  // namespace hxopt::plate
