#include "core/plate/plate_notices.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/text.hpp"
#include "core/case/corrosion.hpp"
#include "core/plate/pack_practice.hpp"

namespace hxopt::plate {

Notices pack_notices(const SolvedCase& solved, const Pack& pack, const ChannelPair& pair) {
    const Correlation::Traits& traits = correlation_of(solved.spec()).traits();
    const double port_velocity = solved.spec().practice.most_port_velocity;
    Notices out = traits.caveats;
    if (!traits.angles.contains(pack.chevron_angle))
        out.add("chevron_angle_range", "design.chevron_angle", "A chevron angle of ",
                pack.chevron_angle, " degrees is outside the range of the ", traits.name,
                " correlation, ", traits.angles.min, " to ", traits.angles.max, ".");
    else if (!traits.only_angles.empty() &&
             std::ranges::count(traits.only_angles, pack.chevron_angle) == 0)
        out.add("chevron_angle_rounded", "design.chevron_angle", "The ", traits.name,
                " correlation exists at ", join(traits.only_angles),
                " degrees only; the nearest stands in for ", pack.chevron_angle, ".");
    for (const Side side : both_sides) {
        const Channel& channel = pair.channels[side];

        if (solved.flow(side).change)
            out.add("plate_condensation_estimate", "exchanger",
                    "Condensation between plates is an estimate, from data on small brazed and "
                    "gasketed plates; have the maker rate it.");
        else if (const auto reynolds = traits.reynolds.end_outside(
                     solved.duty().reynolds_range(side, channel.reynolds)))
            out.add("channel_reynolds_range", "design." + name_of(side) + "_passes", "The ",
                    name_of(side), " side's Re of ", std::round(*reynolds),
                    " is outside the range of the ", traits.name, " correlation, ",
                    traits.reynolds.min, " to ", traits.reynolds.max, ".");
        if (std::fmod(pack.channels(), pack.passes[side]) != 0.0)
            out.add("uneven_passes", "design.plates", "The ", name_of(side), " side's ",
                    pack.channels(),
                    " channels do not divide evenly into its passes; the mean is used.");
        if (connection_flux(solved, pack, side) > max_even_flux(solved.spec().practice))
            out.add("fast_connections", "design.units_in_parallel", "The ", name_of(side),
                    " connections are faster than the equivalent "
                    "of ",
                    Amount{port_velocity, Dimension::velocity, text(port_velocity, " m/s")},
                    " of water: the channels will not share the flow evenly.");
    }
    if (pack.channels() < fewest_even_channels * std::max(pack.passes.hot, pack.passes.cold))
        out.add("few_channels", "design.plates", "A pass has fewer than ", fewest_even_channels,
                " channels; end effects, which are not modelled, "
                "will lower the duty.");
    for (const Side side : both_sides) {
        if (solved.screens_service()) break;
        if (!suits_salt(solved.spec().practice, solved.stream(side), *pack.material))
            out.add("metal_for_seawater", "design.plate_material",
                    "Salt water will corrode this metal; shops use titanium.");
        if (!resists(solved.spec().practice, solved.stream(side), *pack.material))
            out.push_back(corrosion_notice("design.plate_material", side, *pack.material));
    }
    const Economics& economics = solved.spec().economics;
    if (pack.material != &stainless_316() && !economics.material_factor && !economics.purchase_cost)
        out.add("plate_price_factor", "economics.material_factor",
                "The price law is for stainless steel, and its factor for ", pack.material->name,
                " is unconfirmed; set economics.material_factor.");
    return out;
}

}  // namespace hxopt::plate
