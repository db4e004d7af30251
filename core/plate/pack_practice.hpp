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

bool suits_both_streams(const SolvedCase& solved, const Material& metal);

/// A fouling margin is the clean U over the service U, less one. Crude and streams that scale need
/// the second (API 662, from memory and not checked).
constexpr double light_fouling_margin = 0.1;
constexpr double heavy_fouling_margin = 0.25;

/// Returns the margin that stands in for the tubular fouling of a named service, or 0 if there is
/// none.
double min_fouling_margin(const SolvedCase& solved);

/// Returns the shear on the plates in Pa, from the balance of forces on a channel.
/// Check: 40 kPa over 1 m of a channel with a hydraulic diameter of 5 mm gives 50 Pa.
inline double wall_shear(const Channel& channel) {
    return channel.friction * channel.velocity_head / 4;
}

template <class Check>
void check_fouling(const SolvedCase& solved, const Pack& pack, const ChannelPair& pair,
                   double overdesign, Check& check) {
    if (const double margin = min_fouling_margin(solved);
        margin > 0.0 && !solved.duty().is_predicted) {
        const double clean =
            pair.resistance - resistance_between_films(solved, pack) + pair.wall_resistance;
        check(Limit::plate_margin, (1 + overdesign) * pair.resistance / clean - 1, margin,
              unlimited);
    }
    // A liquid that fouls less than this is clean enough to need no scouring.
    constexpr double fouls_from = 1e-4;
    for (const Side side : both_sides)
        if (const Flow& flow = solved.flow(side);
            flow.phase == Phase::liquid && !flow.change && solved.stream(side).fouling > fouls_from)
            solved.rule(Rule::plate_shear)(
                side == Side::hot ? Limit::hot_wall_shear : Limit::cold_wall_shear,
                wall_shear(pair.channels[side]), solved.spec().practice.min_plate_shear, unlimited,
                check);
}

/// Checks what depends on the plate and the units, but not on the plate count or the passes.
template <class Check>
void check_unit_practice(const SolvedCase& solved, const Pack& pack, Check& check) {
    const Case& spec = solved.spec();
    if (const Preference& rule = solved.rule(Rule::suitable_metal); rule.applies)
        rule(Limit::suitable_metal, suits_both_streams(solved, *pack.material), check);
    if (const Preference& rule = solved.rule(Rule::even_plate_flow); rule.applies)
        rule(Limit::connection_flux,
             std::max(connection_flux(solved, pack, Side::hot),
                      connection_flux(solved, pack, Side::cold)),
             -unlimited, max_even_flux(spec.practice), check);
    check.add_piping(solved.piping_surcharge(pack.units()));
}

/// Returns the number of units that the duty would need with the table's largest plate, at half of
/// its maximum area or half of its maximum port flow. The rule is needed because the price depends
/// on area, and ignores the frames of many units.
double max_units_in_parallel(const SolvedCase& solved, const Pack& pack, double overdesign);

/// A maker's plate counts are a limit, and the typical counts of a basis are a rule.
template <class Check>
void check_frame(const SolvedCase& solved, const Pack& pack, Range counts, Check& check) {
    const auto plates = static_cast<double>(pack.plates);
    if (pack.row->is_typical)
        solved.rule(Rule::even_plate_flow)(Limit::frame_plates, plates, counts.min, counts.max,
                                           check);
    else
        check(Limit::frame_plates, plates, counts.min, counts.max);
}

template <class Check>
void check_pack_practice(const SolvedCase& solved, const Pack& pack, const ChannelPair& pair,
                         double overdesign, Check& check) {
    const Case& spec = solved.spec();
    if (spec.practice.checks_temperatures)
        solved.check_wall(wall_place(pair.films[0]), wall_place(pair.films[pair.films.size() - 1]),
                          check);
    check_unit_practice(solved, pack, check);
    check_fouling(solved, pack, pair, overdesign, check);
    if (pack.row != nullptr) check_frame(solved, pack, pack.row->plates, check);
    solved.rule(Rule::even_plate_flow)(
        Limit::channels_a_pass, pack.channels() / std::max(pack.passes.hot, pack.passes.cold),
        fewest_even_channels, unlimited, check);
    if (const Preference& rule = solved.rule(Rule::few_plate_units);
        rule.applies && pack.parallel > 1 && pack.row != nullptr)
        rule(Limit::units_in_parallel, static_cast<double>(pack.parallel), -unlimited,
             max_units_in_parallel(solved, pack, overdesign), check);
    if (const Preference& rule = solved.rule(Rule::within_correlations); rule.applies) {
        const Range cold = solved.duty().reynolds_range(Side::cold, pair.channels.cold.reynolds);
        const Range hot = pair.solution
                              ? cold
                              : solved.duty().reynolds_range(Side::hot, pair.channels.hot.reynolds);
        const Range& valid = correlation_of(spec).traits().reynolds;
        rule(Limit::least_channel_reynolds, std::min(hot.min, cold.min), valid.min, unlimited,
             check);
        rule.graded_over(full_reynolds_departure)(Limit::most_channel_reynolds,
                                                  std::max(hot.max, cold.max), -unlimited,
                                                  valid.max, check);
    }
}

}  // namespace hxopt::plate
