#include "core/plate/channel.hpp"

#include <cmath>

#include "core/base/real.hpp"
#include "core/duty/wall_ratios.hpp"
#include "core/plate/condensing_channel.hpp"

namespace hxopt::plate {
namespace {

void correct_for_wall(const SolvedCase& solved, const PerSide<Exposure>& exposure,
                      PerSide<Channel>& channels) {
    const Correlation::Traits& traits = correlation_of(solved.spec()).traits();
    const PerSide<double> log_ratio =
        wall_log_ratios(solved.duty(), exposure, {channels.hot.film, channels.cold.film},
                        traits.heat_viscosity_exponent);
    for (const Side side : both_sides) {
        if (log_ratio[side] == 0.0) continue;
        channels[side].film *= std::exp(traits.heat_viscosity_exponent * log_ratio[side]);
        if (traits.friction_viscosity_exponent != 0.0)
            channels[side].friction *=
                std::exp(-traits.friction_viscosity_exponent * log_ratio[side]);
    }
}

}  // namespace

const Correlation& correlation_of(const Case& spec) {
    return spec.model.plate ? *spec.model.plate : *built_in_correlations().front();
}

Channel::Channel(const SolvedCase& solved, const Pack& pack, Side side, std::size_t zone) {
    const LocalFluid& local = solved.duty().zones[zone].sides[side];
    const double mass_flux = solved.flow(side).mass_flow / pack.flow_area(side);
    velocity = mass_flux / local.fluid.density;
    velocity_head = mass_flux * velocity / 2;
    reynolds = mass_flux * pack.hydraulic_diameter() / local.fluid.viscosity;
    const Transfer transfer = correlation_of(solved.spec()).at(reynolds, pack.chevron_angle);
    friction = transfer.friction;
    film = solved.stream(side).film_factor * transfer.colburn * mass_flux *
           local.film_per_colburn_flux;
    if (solved.flow(side).change) add_condensation(*this, solved, pack, zone, mass_flux);
}

ZonedChannels::ZonedChannels(const SolvedCase& solved, const Pack& pack) {
    for (std::size_t zone = 0; zone < solved.duty().zones.size(); ++zone) {
        hot.emplace_back(solved, pack, Side::hot, zone);
        cold.emplace_back(solved, pack, Side::cold, zone);
    }
}

ChannelPair::ChannelPair(const SolvedCase& solved, const Pack& pack, const Profile& profile) {
    combine(solved, pack, profile, ZonedChannels{solved, pack}.view());
}

ChannelPair::ChannelPair(const SolvedCase& solved, const Pack& pack, const Profile& profile,
                         const ZoneChannels& isothermal) {
    combine(solved, pack, profile, isothermal);
}

// Each zone's friction is weighted by the area that the zone needs. Those areas are scaled to fill
// the plates.
void ChannelPair::combine(const SolvedCase& solved, const Pack& pack, const Profile& profile,
                          const ZoneChannels& isothermal) {
    const Duty& duty = solved.duty();
    const double between = resistance_between_films(solved, pack);
    wall_resistance = pack.wall_resistance();
    PerSide<double> film;
    PerSide<double> friction_head;
    PerSide<double> weight;
    if (duty.changes_phase()) {
        solution.emplace(solved, profile, condensing_surface(solved, pack, isothermal));
        channels = {isothermal.hot.back(), isothermal.cold.back()};
        for (const SolvedZone& zone : solution->zones) films.emplace_back(zone.films);
        film = solution->films;
        for (const Side side : both_sides) {
            friction_head[side] = solution->drop[side];
            weight[side] = drop_per_friction_head(solved, pack, side);
        }
    }
    for (std::size_t zone = 0; zone < profile.zones.size() && !solution; ++zone) {
        channels = {isothermal.hot[zone], isothermal.cold[zone]};
        if (duty.viscosity_varies) correct_for_wall(solved, profile.zones[zone], channels);
        const PerSide<double>& local =
            films.emplace_back(PerSide<double>{1 / channels.hot.film, 1 / channels.cold.film});
        resistance = local.hot + local.cold + between;
        if (!duty.is_zoned()) return;
        for (const Side side : both_sides) {
            const double share = profile.zones[zone][side].share;
            film[side] += share * local[side];
            weight[side] += share * resistance;
            friction_head[side] +=
                share * resistance * channels[side].friction * channels[side].velocity_head;
        }
    }
    for (const Side side : both_sides) {
        const Properties& last = duty.zones.back().sides[side].fluid;
        const Properties& mean = duty.flows[side].fluid;
        Channel& channel = channels[side];
        channel.velocity *= last.density / mean.density;
        channel.velocity_head *= last.density / mean.density;
        channel.reynolds *= last.viscosity / mean.viscosity;
        channel.friction = friction_head[side] / (weight[side] * channel.velocity_head);
        channel.film = 1 / film[side];
    }
    resistance = film.hot + film.cold + between;
}

}  // namespace hxopt::plate
