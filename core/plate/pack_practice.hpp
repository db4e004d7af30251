#pragma once

#include <algorithm>

#include "core/plate/channel.hpp"
#include "core/rating/rating.hpp"

// This file states the rules of practice as limits on a plate pack.
namespace hxopt::plate {

/// End effects matter in a pass with fewer channels than this.
constexpr double fewest_even_channels = 5.0;
/// Returns the rho v^2 in a connection above which the channels share the flow unevenly.
inline double max_even_flux(const Practice& practice) {
    return 1000 * practice.most_port_velocity * practice.most_port_velocity;
}

double connection_flux(const SolvedCase& solved, const Pack& pack, Side side);

template <class Check>
void check_connections(const SolvedCase& solved, const Pack& pack, Check& check) {
    if (solved.holds(Rule::even_plate_flow))
        check(Limit::connection_flux,
              std::max(connection_flux(solved, pack, Side::hot),
                       connection_flux(solved, pack, Side::cold)),
              -unlimited, max_even_flux(solved.spec().practice));
}

/// Returns the plate counts that the pack's frame allows. A maker's counts always apply. The counts
/// of a typical plate apply only as a rule of practice, and not if the case names its own plate
/// size.
Range plates_in_frame(const SolvedCase& solved, const Pack& pack);

bool suits_both_streams(const Case& spec, const Material& metal);

/// Returns the number of units that the duty would need with the table's largest plate, at half of
/// its maximum area or half of its maximum port flow. The limit is needed because the price depends
/// on area, and ignores the frames and piping of many units.
double max_units_in_parallel(const SolvedCase& solved, const Pack& pack, double overdesign);

template <class Check>
void check_pack_practice(const SolvedCase& solved, const Pack& pack, const ChannelPair& pair,
                         double overdesign, Check& check) {
    const Case& spec = solved.spec();
    if (spec.practice.checks_temperatures)
        solved.check_wall(wall_place(pair.films[0]), wall_place(pair.films[pair.films.size() - 1]),
                          check);
    if (solved.holds(Rule::suitable_metal) && !spec.search.contains("plate_material"))
        check(Limit::suitable_metal, suits_both_streams(spec, *pack.material) ? 1.0 : 0.0, 1.0,
              unlimited);
    check_connections(solved, pack, check);
    const Range frame = plates_in_frame(solved, pack);
    check(Limit::frame_plates, pack.plates, frame.min, frame.max);
    if (solved.holds(Rule::even_plate_flow)) {
        check(Limit::channels_a_pass, pack.channels() / std::max(pack.passes.hot, pack.passes.cold),
              fewest_even_channels, unlimited);
    }
    if (solved.holds(Rule::few_plate_units) && pack.parallel > 1 && pack.row != nullptr &&
        !spec.plate_table.empty())
        check(Limit::units_in_parallel, pack.parallel, -unlimited,
              max_units_in_parallel(solved, pack, overdesign));
    if (solved.holds(Rule::within_correlations)) {
        const Range cold = solved.duty().reynolds_range(Side::cold, pair.channels.cold.reynolds);
        const Range hot = pair.solution
                              ? cold
                              : solved.duty().reynolds_range(Side::hot, pair.channels.hot.reynolds);
        const Range& valid = correlation_of(spec).traits().reynolds;
        check(Limit::least_channel_reynolds, std::min(hot.min, cold.min), valid.min, unlimited);
        check(Limit::most_channel_reynolds, std::max(hot.max, cold.max), -unlimited, valid.max);
    }
}

}  // namespace hxopt::plate
