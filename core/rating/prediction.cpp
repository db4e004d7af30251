#include "core/rating/prediction.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/errors.hpp"
#include "core/base/roots.hpp"
#include "core/duty/phase_balance.hpp"

namespace hxopt {
namespace {

/// Solves the case with a wide tolerance on its heat balance, since a plant's meters disagree by
/// more than a specification may.
SolvedCase solved_as_read(const Case& spec) {
    Duty duty = solve_duty(spec.streams, {spec.balance.duty_from, 0.15, spec.balance.duty});
    duty.is_of_given_design = true;
    return {spec, duty};
}

/// Restates a rating for an exchanger whose whole area works, so that its overdesign is 0.
void use_whole_area(Rating& rating, const Duty& duty, bool pinched) {
    const double conductance = rating.u_fouled * rating.area;
    rating.outlets_predicted = true;
    rating.shortfall.clear();
    for (ZoneRating& zone : rating.zones)
        zone.area =
            rating.area * (std::isfinite(rating.required_area) ? zone.area / rating.required_area
                                                               : zone.duty / duty.heat);
    rating.required_area = rating.area;
    rating.overdesign = 0.0;
    rating.ntu = conductance / duty.smaller_capacity_rate;
    // Where an outlet meets the other inlet, the end differences no longer resolve the LMTD.
    rating.mean_difference = duty.heat / conductance;
    if (pinched && !duty.pinch.is_inside()) rating.lmtd = rating.mean_difference;
    const double against_counterflow =
        pinched ? 1.0 : std::min(1.0, rating.mean_difference / duty.counterflow_difference);
    rating.f_factor =
        duty.is_zoned() || pinched ? rating.mean_difference / rating.lmtd : against_counterflow;
    rating.minimum_approach = std::max(rating.minimum_approach, 0.0);
    std::erase_if(rating.constraints,
                  [](const Constraint& c) { return c.limit == Limit::overdesign; });
    std::erase_if(rating.departures, [](const Departure& d) { return d.rule == Rule::spare_area; });
    // A change of phase also puts the fall of saturation temperature into that ratio. The passes do
    // not cause that fall, so the limit on F is left as it was rated.
    if (duty.changes_phase()) return;
    for (Constraint& constraint : rating.constraints)
        if (constraint.limit == Limit::f_factor) constraint.value = against_counterflow;
}

/// Finds the heat that the design passes between the case's inlets.
Rating predict_outlets(const ExchangerModel& model, const Case& spec, const Design& design) {
    const HeatCeiling ceiling = heat_ceiling(spec.streams);
    const auto duty_at = [&](double share) {
        return duty_for_heat(spec.streams, share * ceiling.heat);
    };
    const auto surplus_effectiveness = [&](double share) {
        const Duty duty = duty_at(share);
        const Rating rating = model.rate(SolvedCase{spec, duty}, design);
        // Bent heat curves have no effectiveness relation, but the overdesign has the same sign.
        if (duty.is_zoned()) return duty.effectiveness * std::min(rating.overdesign, 1.0);
        return model.effectiveness(rating, duty,
                                   rating.u_fouled * rating.area / duty.smaller_capacity_rate) -
               duty.effectiveness;
    };
    constexpr double min_share = 1e-9;
    constexpr double max_share = HeatCeiling::max_share;
    const bool pinched = surplus_effectiveness(max_share) >= 0.0;
    if (pinched && ceiling.fluid_ends)
        refuse_outlet(spec.streams[*ceiling.fluid_ends], *ceiling.fluid_ends);
    if (surplus_effectiveness(min_share) <= 0.0)
        throw InputError{"design", "", "passes no measurable heat at these flows; check the units"};
    const Duty duty =
        duty_at(pinched ? max_share : find_root(surplus_effectiveness, min_share, max_share));
    Rating rating = model.rate(SolvedCase{spec, duty}, design);
    use_whole_area(rating, duty, pinched);
    return rating;
}

/// Returns true if a stream changes phase, and each stream leaves one thing for the exchanger to
/// settle: its outlet or, if it changes phase, its flow.
bool leaves_phase_change_open(const Case& spec) {
    const auto is_open = [](const Stream& stream) {
        const bool has_flow = stream.mass_flow || stream.volume_flow;
        return stream.inlet_temperature &&
               (has_flow ? !stream.outlet_temperature
                         : stream.phases && (stream.phases->outlet || stream.phases->usual_outlet));
    };
    return (spec.streams.hot.phases || spec.streams.cold.phases) && !spec.balance.duty &&
           is_open(spec.streams.hot) && is_open(spec.streams.cold);
}

/// Gives each stream whose flow is to be found its default outlet.
PerSide<Stream> open_streams(PerSide<Stream> streams) {
    for (const Side side : both_sides)
        if (!streams[side].mass_flow) streams[side] = with_usual_outlet(streams[side]);
    return streams;
}

void require_some_pressure_left(const Rating& rating) {
    const StreamRating& hot = rating.streams.hot;
    if (hot.flow.change && hot.pressure_drop > hot.flow.change->pressure)
        throw InputError{
            "hot.mass_flow", text(hot.flow.mass_flow, " kg/s"),
            text("cannot pass this exchanger at ", bar_absolute(hot.flow.change->pressure),
                 ": it would lose more than its whole pressure. Leave the flow out, and state the "
                 "outlet, to find how much can")};
}

constexpr double log_heat_stride = 1.5;

double min_log_heat(double top) {
    return std::min(0.0, top - 6 * log_heat_stride);
}

/// Brackets the ln(heat) at which the overdesign first falls through 0. Returns just `top` if it
/// never does, and nothing if it starts at or below 0. This search suits a flow that grows with the
/// heat, since a flow far beyond the exchanger's loses all of its pressure.
std::optional<Range> bracket_from_below(const std::function<double(double)>& spare, double top) {
    double low = min_log_heat(top);
    if (spare(low) <= 0.0) return std::nullopt;
    while (low < top) {
        const double high = std::min(low + log_heat_stride, top);
        if (spare(high) <= 0.0) return Range{low, high};
        low = high;
    }
    return Range{top, top};
}

/// Brackets the ln(heat) at which the overdesign last falls through 0, or returns nothing. This
/// search suits a fixed flow of vapour, which loses the most pressure when it passes the least
/// heat.
std::optional<Range> bracket_from_above(const std::function<double(double)>& spare, double top) {
    constexpr int steps = 50;
    double high = top;
    for (int step = steps; step > 0; --step) {
        const double low = top + std::log(1.0 * step / steps);
        if (spare(low) > 0.0) return Range{low, high};
        high = low;
    }
    return std::nullopt;
}

/// Finds the heat that the design passes, and with it the outlets or flows that are left open.
Rating predict_phase_change(const ExchangerModel& model, const Case& spec, const Design& design) {
    const PerSide<Stream> streams = open_streams(spec.streams);
    const HeatCeiling end = heat_ceiling(streams);
    constexpr double max_heat = 1e12;
    const double ceiling =
        std::min(end.heat * (end.fluid_ends ? 1.0 : HeatCeiling::max_share), max_heat);
    check_no_cross(flows_for_heat(streams, std::min(1e-3, 1e-6 * ceiling)));
    const double span = *streams.hot.inlet_temperature - *streams.cold.inlet_temperature;
    // The area needed grows only slowly as the curves meet, so their touching is a root too.
    const auto room = [span](double approach) { return 1e3 * approach / span - 1e-5; };
    const auto spare = [&](double log_heat) {
        const Duty duty = duty_for_heat(streams, std::min(std::exp(log_heat), ceiling));
        if (room(duty.pinch.approach) < 0.0) return std::max(-1.0, room(duty.pinch.approach));
        const Rating rating = model.rate(SolvedCase{spec, duty}, design);
        return std::clamp(std::min(rating.overdesign, room(rating.minimum_approach)), -1.0, 1.0);
    };
    const double top = std::log(ceiling);
    std::optional<Range> log_heats;
    if (streams.hot.phases && streams.hot.mass_flow) log_heats = bracket_from_above(spare, top);
    if (!log_heats) log_heats = bracket_from_below(spare, top);
    if (!log_heats) {
        require_some_pressure_left(model.rate(
            SolvedCase{spec, duty_for_heat(streams, std::exp(min_log_heat(top)))}, design));
        throw InputError{
            "design", "",
            "passes no measurable heat at these temperatures and flows; check their units"};
    }
    const bool falls_short = log_heats->min < top;
    const Duty duty = duty_for_heat(
        streams, falls_short
                     ? std::min(std::exp(find_root(spare, log_heats->min, log_heats->max)), ceiling)
                     : ceiling);
    if (duty.flows.cold.change && !(duty.flows.cold.change->latent_heat > 0.0))
        throw InputError{"design", "",
                         "does not bring the cold stream to its bubble point, so it cannot be "
                         "rated as a kettle"};
    Rating rating = model.rate(SolvedCase{spec, duty}, design);
    require_some_pressure_left(rating);
    if (falls_short || !end.fluid_ends) {
        use_whole_area(rating, duty, rating.overdesign > 1e-4);
        return rating;
    }
    const Stream& ended = streams[*end.fluid_ends];
    if (!ended.phases) refuse_outlet(ended, *end.fluid_ends);
    if (*end.fluid_ends == Side::hot && !ended.phases->usual_outlet)
        throw InputError{"hot.outlet_temperature", "",
                         "the exchanger would cool the condensate until it freezes"};
    if (!ended.phases->usual_outlet)
        rating.notices.add("boils_dry", "cold.mass_flow",
                           "The kettle could boil more than its whole feed; it is rated for the "
                           "feed, with area to spare.");
    return rating;
}

}  // namespace

Rating rate_case(const ExchangerModel& model, const Case& spec, const Design& design) {
    if (leaves_phase_change_open(spec)) return predict_phase_change(model, spec, design);
    if (!spec.balance.duty && !spec.streams.hot.phases && !spec.streams.cold.phases &&
        !spec.streams.hot.outlet_temperature && !spec.streams.cold.outlet_temperature)
        return predict_outlets(model, spec, design);
    Rating rating = model.rate(solved_as_read(spec), design);
    if (rating.f_factor == 0.0) throw InputError{"design", "", rating.shortfall};
    return rating;
}

SolvedCase solved_as_rated(const Case& spec, const Rating& rating) {
    if (leaves_phase_change_open(spec))
        return {spec, duty_for_heat(open_streams(spec.streams), rating.duty)};
    return rating.outlets_predicted ? SolvedCase{spec, duty_for_heat(spec.streams, rating.duty)}
                                    : solved_as_read(spec);
}

}  // namespace hxopt
