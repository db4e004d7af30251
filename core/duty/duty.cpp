#include "core/duty/duty.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/base/errors.hpp"
#include "core/base/roots.hpp"
#include "core/base/text.hpp"
#include "core/duty/phase_balance.hpp"
#include "core/duty/phase_zoning.hpp"
#include "core/duty/zoning.hpp"
#include "core/laws/effectiveness.hpp"

namespace hxopt {
namespace {

/// Returns the sign of a stream's temperature change.
double direction_of(Side side) {
    return side == Side::hot ? -1.0 : 1.0;
}

void check_stated_temperatures(const Stream& stream, Side side) {
    if (stream.phases) return;
    const auto check = [&](const std::optional<double>& temperature, const char* key) {
        if (temperature && !stream.fluid.temperatures.contains(*temperature))
            throw InputError{
                name_of(side) + key, degrees(*temperature).in_si,
                stream.fluid.range_end_text(*temperature > stream.fluid.temperatures.max)};
    };
    check(stream.inlet_temperature, ".inlet_temperature");
    check(stream.outlet_temperature, ".outlet_temperature");
    if (stream.inlet_temperature && stream.inlet_temperature == stream.outlet_temperature)
        throw InputError{
            name_of(side) + ".outlet_temperature", degrees(*stream.outlet_temperature).in_si,
            text("equals the inlet, as in a stream that ",
                 side == Side::hot ? "condenses, such as steam" : "boils",
                 ". For that, give its pressure, and as its fluid \"steam\", a named fluid with "
                 "inlet_vapour_fraction and outlet_vapour_fraction, or a heat_curve")};
    if (stream.inlet_temperature && stream.outlet_temperature &&
        !((*stream.outlet_temperature - *stream.inlet_temperature) * direction_of(side) > 0.0))
        throw InputError{name_of(side) + ".outlet_temperature",
                         degrees(*stream.outlet_temperature).in_si,
                         text("must be ", side == Side::hot ? "below" : "above", " the inlet of ",
                              degrees(*stream.inlet_temperature).in_si,
                              "; are hot and cold swapped, or inlet and outlet?")};
}

void check_inlet_order(double hot_inlet, double cold_inlet) {
    if (!(hot_inlet > cold_inlet))
        throw InputError{"hot.inlet_temperature", degrees(hot_inlet).in_si,
                         text("must be above cold.inlet_temperature, ", degrees(cold_inlet).in_si,
                              "; are hot and cold swapped?")};
}

void check_no_cross_inside(const Duty& duty) {
    const auto [place, approach] = duty.pinch;
    if (approach > 0.0) return;
    if (duty.pool)
        throw InputError{"hot.outlet_temperature", degrees(duty.flows.hot.outlet).in_si,
                         text("must be above ", degrees(duty.flows.cold.outlet).in_si,
                              ", at which the cold stream leaves: the pool in a kettle is mixed, "
                              "and all of it is that hot")};
    const auto rounded = [](double value) { return std::round(10 * value) / 10; };
    throw InputError{
        "cold.outlet_temperature", degrees(duty.flows.cold.outlet).in_si,
        text("the streams cross inside by ", approach > -0.05 ? -approach : rounded(-approach),
             " K: ", std::round(100 * place),
             " % of the duty from the hot inlet, the hot stream is at ",
             degrees(rounded(duty.curves.hot.temperature_at(place))).in_si, " and the cold at ",
             degrees(rounded(duty.curves.cold.temperature_at(place))).in_si,
             ". No exchanger can do that; raise a flow, or pass less heat")};
}

double heat_between(const Stream& stream, double inlet, double outlet) {
    return mass_flow_of(stream, inlet) * stream.fluid.mean_specific_heat(inlet, outlet) *
           std::abs(outlet - inlet);
}

/// Returns the temperature, above or below `known`, at which `heat_to` reaches `heat`. Returns
/// nothing if the fluid's range ends first.
std::optional<double> temperature_for_heat(const Fluid& fluid, double known, bool hotter,
                                           double heat,
                                           const std::function<double(double)>& heat_to) {
    if (heat <= 0.0) return known;
    const double end = hotter ? fluid.temperatures.max : fluid.temperatures.min;
    if (!fluid.varies) {
        const double step = hotter ? 1.0 : -1.0;
        const double temperature = known + step * heat / heat_to(known + step);
        return fluid.temperatures.contains(temperature) ? std::optional{temperature} : std::nullopt;
    }
    if (heat_to(end) < heat) return std::nullopt;
    return find_root([&](double t) { return heat_to(t) - heat; }, std::min(known, end),
                     std::max(known, end));
}

/// Returns the heat at which the counterflow curves would touch between their ends. Where they
/// touch at some temperature, each stream has gone from its inlet to that temperature.
double heat_at_inner_touch(const PerSide<Stream>& streams) {
    const PerSide<double> inlet{*streams.hot.inlet_temperature, *streams.cold.inlet_temperature};
    const Range shared = Range{inlet.cold, inlet.hot}
                             .overlap(streams.hot.fluid.temperatures)
                             .overlap(streams.cold.fluid.temperatures);
    if (!(shared.min < shared.max) || (!streams.hot.fluid.varies && !streams.cold.fluid.varies))
        return unlimited;
    const auto heat_at = [&](double temperature) {
        return heat_between(streams.hot, inlet.hot, temperature) +
               heat_between(streams.cold, inlet.cold, temperature);
    };
    // The sum has a minimum where the hot capacity rate falls below the cold.
    const auto rate_gap = [&](double temperature) {
        return mass_flow_of(streams.cold, inlet.cold) *
                   streams.cold.fluid.at(temperature).specific_heat -
               mass_flow_of(streams.hot, inlet.hot) *
                   streams.hot.fluid.at(temperature).specific_heat;
    };
    std::vector<double> tried;
    for (const Side side : both_sides)
        std::ranges::copy(streams[side].fluid.rows_between(shared.min, shared.max),
                          std::back_inserter(tried));
    for (int step = 1; step < 8; ++step)
        tried.push_back(std::lerp(shared.min, shared.max, step / 8.0));
    std::ranges::sort(tried);
    double least = unlimited;
    double before = rate_gap(tried.front());
    for (std::size_t i = 1; i < tried.size(); ++i) {
        const double gap = rate_gap(tried[i]);
        if (before < 0.0 && gap >= 0.0)
            least = std::min(least, heat_at(find_root(rate_gap, tried[i - 1], tried[i])));
        before = gap;
    }
    return least;
}

Reach one_phase_reach(const Stream& stream, double other_inlet) {
    const double furthest =
        std::clamp(other_inlet, stream.fluid.temperatures.min, stream.fluid.temperatures.max);
    const double heat = heat_between(stream, stream.inlet_temperature.value(), furthest);
    return furthest == other_inlet ? Reach{heat, unlimited} : Reach{unlimited, heat};
}

HeatCeiling stream_ceiling(const PerSide<Stream>& streams) {
    HeatCeiling ceiling{unlimited, std::nullopt};
    for (const Side side : both_sides) {
        const Stream& stream = streams[side];
        if (stream.outlet_temperature) continue;
        const double other_inlet = streams[opposite(side)].inlet_temperature.value();
        const Reach reach = stream.phases ? two_phase_reach(stream, side, other_inlet)
                                          : one_phase_reach(stream, other_inlet);
        if (reach.to_other_inlet < ceiling.heat) ceiling = {reach.to_other_inlet, std::nullopt};
        if (reach.to_its_end < ceiling.heat) ceiling = {reach.to_its_end, side};
    }
    return ceiling;
}

std::vector<std::string> missing_values(const Stream& stream, Side side) {
    std::vector<std::string> missing;
    if (!stream.mass_flow && !stream.volume_flow) missing.push_back(name_of(side) + ".mass_flow");
    const char* measure = stream.phases ? "_vapour_fraction" : "_temperature";
    if (!stream.inlet_temperature) missing.push_back(name_of(side) + ".inlet" + measure);
    if (!stream.outlet_temperature) missing.push_back(name_of(side) + ".outlet" + measure);
    return missing;
}

Flow flow_between(const Stream& stream, double mass_flow, double inlet, double outlet) {
    Flow flow{mass_flow,     inlet, outlet, stream.fluid.mean_between(inlet, outlet),
              Phase::liquid, {}};
    flow.phase = phase_of(stream, flow.fluid.density);
    return flow;
}

/// Returns the stream's flow, with its one missing value, if any, supplied by `heat`.
Flow complete_flow(const Stream& stream, Side side, double heat) {
    if (stream.phases) return two_phase_flow(stream, side, heat);
    auto inlet = stream.inlet_temperature;
    auto outlet = stream.outlet_temperature;
    if (!outlet) outlet = outlet_for_heat(stream, side, heat);
    if (!outlet) refuse_outlet(stream, side);
    if (!inlet)
        inlet = temperature_for_heat(stream.fluid, *outlet, side == Side::hot, heat,
                                     [&](double t) { return heat_between(stream, t, *outlet); });
    if (!inlet)
        throw InputError{name_of(side) + ".inlet_temperature", "",
                         "the heat balance takes it out of range: " +
                             stream.fluid.range_end_text(side == Side::hot)};
    const double mass_flow = stream.mass_flow || stream.volume_flow
                                 ? mass_flow_of(stream, *inlet)
                                 : heat / (stream.fluid.mean_specific_heat(*inlet, *outlet) *
                                           std::abs(*outlet - *inlet));
    return flow_between(stream, mass_flow, *inlet, *outlet);
}

double stated_heat(const Stream& stream) {
    if (stream.phases) return two_phase_heat(stream);
    return heat_between(stream, stream.inlet_temperature.value(),
                        stream.outlet_temperature.value());
}

Duty duty_of(const PerSide<Stream>& streams, const PerSide<Flow>& flows, double heat) {
    Duty duty{.flows = flows, .heat = heat};
    // Ratios come from the temperatures, so that F and LMTD describe the same duty even where the
    // two sides' stated heats differ a little.
    const PerSide<double> change{flows.hot.inlet - flows.hot.outlet,
                                 flows.cold.outlet - flows.cold.inlet};
    duty.smaller_side = change.hot >= change.cold ? Side::hot : Side::cold;
    const double larger_change = change[duty.smaller_side];
    if (!(larger_change > 0.0) && !duty.changes_phase())
        throw InputError{"hot.mass_flow", text(flows.hot.mass_flow, " kg/s"),
                         "the temperatures change too little to compute"};
    duty.smaller_capacity_rate = larger_change > 0.0 ? heat / larger_change : unlimited;
    duty.capacity_ratio =
        larger_change > 0.0 ? change[opposite(duty.smaller_side)] / larger_change : 0.0;
    duty.effectiveness = larger_change / (flows.hot.inlet - flows.cold.inlet);
    duty.lmtd = log_mean(flows.hot.inlet - flows.cold.outlet, flows.hot.outlet - flows.cold.inlet);
    if (duty.changes_phase())
        cut_into_phase_zones(duty, streams);
    else
        cut_into_zones(duty, streams);
    return duty;
}

}  // namespace

Range Duty::reynolds_range(Side side, double at_mean) const {
    if (flows[side].change) return {at_mean, at_mean};
    Range range{unlimited, 0.0};
    for (const Zone& zone : zones) {
        const double reynolds =
            at_mean * (flows[side].fluid.viscosity / zone.sides[side].fluid.viscosity);
        range = {std::min(range.min, reynolds), std::max(range.max, reynolds)};
    }
    return range;
}

void check_no_cross(const PerSide<Flow>& flows) {
    // The user may have stated none of these temperatures.
    if (const auto& vapour = flows.hot.change;
        vapour && vapour->latent_heat > 0.0 && !(flows.hot.inlet > flows.cold.inlet))
        throw InputError{"hot.pressure", bar_absolute(vapour->pressure).in_si,
                         text("the vapour then enters at ", degrees(flows.hot.inlet),
                              ", which must be above the cold inlet of ", degrees(flows.cold.inlet),
                              "; raise it", flows.cold.change ? ", or lower cold.pressure" : "")};
    check_inlet_order(flows.hot.inlet, flows.cold.inlet);
    for (const Side side : both_sides) {
        const double outlet = flows[side].outlet;
        const double other_inlet = flows[opposite(side)].inlet;
        const double approach = (other_inlet - outlet) * direction_of(side);
        if (approach < 1e-9)
            throw InputError{
                name_of(side) + ".outlet_temperature", degrees(outlet).in_si,
                text(approach < -1e-9 ? "crosses " : "touches ", name_of(opposite(side)),
                     ".inlet_temperature, ", degrees(other_inlet).in_si,
                     "; no exchanger takes a stream as far as the other's inlet",
                     flows.hot.change ? ". A higher hot.pressure condenses it hotter" : "")};
    }
}

double mass_flow_of(const Stream& stream, double inlet) {
    return stream.mass_flow ? *stream.mass_flow
                            : stream.volume_flow.value() * stream.fluid.at(inlet).density;
}

std::optional<double> outlet_for_heat(const Stream& stream, Side side, double heat) {
    const double inlet = stream.inlet_temperature.value();
    return temperature_for_heat(stream.fluid, inlet, side == Side::cold, heat,
                                [&](double t) { return heat_between(stream, inlet, t); });
}

Duty solve_duty(const PerSide<Stream>& streams, const Balance& balance) {
    for (const Side side : both_sides)
        if (const auto& ends = streams[side].phases; ends && ends->usual_outlet && !ends->outlet)
            return solve_duty({with_usual_outlet(streams.hot), with_usual_outlet(streams.cold)},
                              balance);
    PerSide<std::vector<std::string>> missing;
    for (const Side side : both_sides) {
        check_stated_temperatures(streams[side], side);
        missing[side] = missing_values(streams[side], side);
    }
    if (balance.duty ? missing.hot.size() > 1 || missing.cold.size() > 1
                     : missing.hot.size() + missing.cold.size() > 1) {
        missing.hot.insert(missing.hot.end(), missing.cold.begin(), missing.cold.end());
        throw InputError{join(missing.hot), "",
                         balance.duty
                             ? "missing; the duty supplies only one value of each stream"
                             : "missing; the heat balance supplies only one of the two flows and "
                               "four temperatures or, with a duty, one of each stream"};
    }
    PerSide<double> heats;
    for (const Side side : both_sides) {
        heats[side] = missing[side].empty() ? stated_heat(streams[side])
                      : balance.duty        ? *balance.duty
                                            : stated_heat(streams[opposite(side)]);
        if (balance.duty && !(std::abs(heats[side] / *balance.duty - 1) <= balance.tolerance))
            throw InputError{"duty", text(*balance.duty / 1e3, " kW"),
                             text("must be within ", 100 * balance.tolerance, " % of the ",
                                  heats[side] / 1e3, " kW that the ", name_of(side),
                                  " stream's flow and temperatures give; leave out one of those")};
    }
    const double heat = balance.duty.value_or(
        balance.duty_from == Balance::Source::mean
            ? (heats.hot + heats.cold) / 2
            : heats[balance.duty_from == Balance::Source::hot ? Side::hot : Side::cold]);
    const PerSide<Flow> flows = flows_for_heat(streams, heat);
    check_no_cross(flows);
    if (!balance.duty && !(std::abs(heats.cold / heats.hot - 1) <= balance.tolerance))
        throw InputError{
            "cold.mass_flow", text(flows.cold.mass_flow, " kg/s"),
            text("the heat balance must close within ", 100 * balance.tolerance,
                 " %, but the hot side gives ", heats.hot / 1e3, " kW and the cold side takes ",
                 heats.cold / 1e3, " kW; leave out one flow or temperature to have it supplied")};
    if (const auto& boiled = flows.cold.change; boiled && !(boiled->latent_heat > 0.0))
        throw InputError{"cold.outlet_temperature", degrees(flows.cold.outlet).in_si,
                         "the heat balance leaves the stream below its bubble point; for a liquid, "
                         "state no vapour fraction or heat_curve"};
    Duty duty = duty_of(streams, flows, heat);
    if (missing.hot.empty() && missing.cold.empty() && !balance.duty) duty.stated_heats = heats;
    if (balance.duty)
        duty.error_of_stated_duty = std::max(
            heats.hot / heat - 1, heats.cold / heat - 1,
            [](double first, double second) { return std::abs(first) < std::abs(second); });
    check_no_cross_inside(duty);
    return duty;
}

PerSide<Flow> flows_for_heat(const PerSide<Stream>& streams, double heat) {
    return {complete_flow(streams.hot, Side::hot, heat),
            complete_flow(streams.cold, Side::cold, heat)};
}

HeatCeiling heat_ceiling(const PerSide<Stream>& streams) {
    for (const Side side : both_sides) {
        check_stated_temperatures(streams[side], side);
        const auto missing = missing_values(streams[side], side);
        if (missing.size() > 1)
            throw InputError{missing.front(), "", "is required to predict the outlets"};
    }
    check_inlet_order(*streams.hot.inlet_temperature, *streams.cold.inlet_temperature);
    const HeatCeiling ceiling = stream_ceiling(streams);
    const double inside =
        streams.hot.phases || streams.cold.phases ? unlimited : heat_at_inner_touch(streams);
    return inside < ceiling.heat ? HeatCeiling{inside, std::nullopt} : ceiling;
}

Duty duty_for_heat(const PerSide<Stream>& streams, double heat) {
    Duty duty = duty_of(streams, flows_for_heat(streams, heat), heat);
    duty.is_predicted = duty.is_of_given_design = true;
    return duty;
}

void refuse_outlet(const Stream& stream, Side side) {
    throw InputError{name_of(side) + ".outlet_temperature", "",
                     "the heat balance takes it out of range: " +
                         stream.fluid.range_end_text(side == Side::cold)};
}

}  // namespace hxopt
