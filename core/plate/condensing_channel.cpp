#include "core/plate/condensing_channel.hpp"

#include <algorithm>
#include <cmath>

#include "core/duty/connections.hpp"
#include "core/laws/condensing.hpp"

namespace hxopt::plate {
namespace {

/// Rates one phase as if it flowed alone in the channel.
struct PhaseAlone {
    PhaseAlone(const SolvedCase& solved, const Pack& pack, const Properties& fluid,
               double mass_flux) {
        const Transfer transfer =
            correlation_of(solved.spec())
                .at(mass_flux * pack.hydraulic_diameter() / fluid.viscosity, pack.chevron_angle);
        film =
            transfer.colburn * mass_flux * fluid.specific_heat / square(std::cbrt(fluid.prandtl()));
        friction_head = transfer.friction * square(mass_flux) / (2 * fluid.density);
    }

    double film;
    double friction_head;
};

}  // namespace

void add_condensation(Channel& channel, const SolvedCase& solved, const Pack& pack,
                      std::size_t zone, double mass_flux) {
    const PhaseZone& phases = solved.duty().phase_zones[zone];
    if (!phases.may_condense()) return;
    const PhaseState wet = condensing::wetted(phases.state);
    const auto alone = [&](const Properties& fluid, double flux) {
        return PhaseAlone{solved, pack, fluid, flux};
    };
    const PhaseAlone gas = alone(wet.vapour, mass_flux * phases.state.vapour_fraction);
    // Longo's law ignores the chevron angle, so a search would take the plate of lowest friction at
    // no loss in heat transfer. The plate's own correlation therefore caps it.
    const double sheared =
        std::min(condensing::plate_shear_film(phases.state, mass_flux, pack.gap),
                 alone(wet.liquid, condensing::equivalent_flux(phases.state, mass_flux)).film);
    const double condensate =
        std::min(std::max(condensing::plate_gravity_film(wet, mass_flux, pack.gap), sheared),
                 solved.spec().model.most_condensing_film);
    const double factor = solved.stream(Side::hot).film_factor;
    channel.gas_resistance = phases.gas_heat_share / (factor * gas.film);
    channel.wet_film = 1 / (1 / (factor * condensate) + channel.gas_resistance);
    if (phases.regime != Regime::condensing) return;
    channel.film = channel.wet_film;
    const double liquid = mass_flux * (1 - phases.state.vapour_fraction);
    channel.friction =
        condensing::plate_friction(liquid > 0.0 ? alone(wet.liquid, liquid).friction_head : 0.0,
                                   gas.friction_head) /
        channel.velocity_head;
}

Surface condensing_surface(const SolvedCase& solved, const Pack& pack,
                           const ZoneChannels& channels) {
    const Correlation::Traits& traits = correlation_of(solved.spec()).traits();
    Surface surface;
    surface.between_films = resistance_between_films(solved, pack);
    surface.wall_exponent = traits.heat_viscosity_exponent;
    surface.entry_loss =
        solved.stream(Side::hot).pressure_drop_factor *
        NozzleFlows{solved.flow(Side::hot), Side::hot, pack.parallel, solved.spec().model}
            .inlet_loss(pack.bore.hot);
    const PerSide<double> per_head{drop_per_friction_head(solved, pack, Side::hot),
                                   drop_per_friction_head(solved, pack, Side::cold)};
    for (std::size_t i = 0; i < channels.hot.size(); ++i) {
        SurfaceZone& zone = surface.zones.emplace_back();
        for (const Side side : both_sides) {
            const Channel& channel = channels[side][i];
            zone.sides[side] = {1 / channel.film,
                                per_head[side] * channel.friction * channel.velocity_head,
                                traits.friction_viscosity_exponent};
        }
        if (const Channel& hot = channels.hot[i]; hot.wet_film > 0.0)
            zone.condensing = {.steady = 1 / (1 / hot.wet_film - hot.gas_resistance),
                               .gas_resistance = hot.gas_resistance};
    }
    return surface;
}

}  // namespace hxopt::plate
