#include "core/duty/phase_balance.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/errors.hpp"

namespace hxopt {
namespace {

/// Returns the heat for each kg that changes phase, less what both phases take as they change
/// temperature. Returns 0 if nothing changes phase.
double latent_heat_between(const PhaseCurve& curve, double first, double second) {
    const Range mixed =
        curve.two_phase().overlap({std::min(first, second), std::max(first, second)});
    if (!(mixed.min < mixed.max)) return 0.0;
    const std::vector<PhaseState> states = curve.states_between(mixed.max, mixed.min);
    double sensible = 0.0;
    for (std::size_t i = 1; i < states.size(); ++i)
        sensible += between(states[i - 1], states[i], 0.5).mixed().specific_heat *
                    (states[i - 1].temperature - states[i].temperature);
    const double fraction = states.front().vapour_fraction - states.back().vapour_fraction;
    const double whole = mixed.max - mixed.min;
    // A table's heat capacities need not agree with its enthalpies.
    return fraction > 0.0 ? std::max(whole - sensible, 0.05 * whole) / fraction : 0.0;
}

}  // namespace

Stream with_usual_outlet(Stream stream) {
    if (stream.phases && !stream.phases->outlet && stream.phases->usual_outlet) {
        stream.phases->outlet = stream.phases->usual_outlet;
        stream.outlet_temperature = stream.phases->curve->at(*stream.phases->outlet).temperature;
    }
    return stream;
}

double two_phase_heat(const Stream& stream) {
    const PhaseEnds& ends = stream.phases.value();
    return stream.mass_flow.value() * std::abs(ends.inlet.value() - ends.outlet.value());
}

Flow two_phase_flow(const Stream& stream, Side side, double heat) {
    const PhaseEnds& ends = stream.phases.value();
    const PhaseCurve& curve = *ends.curve;
    const double gain = side == Side::hot ? -heat : heat;
    const auto end_at = [&](const std::optional<double>& stated,
                            const std::optional<double>& temperature,
                            const std::optional<double>& other, double sign, const char* key) {
        const double enthalpy =
            stated ? *stated : other.value() + sign * gain / stream.mass_flow.value();
        const Range& known = curve.enthalpies();
        const double rounding = 1e-9 * (known.max - known.min);
        if (!Range{known.min - rounding, known.max + rounding}.contains(enthalpy))
            throw InputError{
                name_of(side) + key, "",
                text("the heat balance takes it beyond the fluid's range of ",
                     bare(degrees(curve.temperatures().min)), " to ",
                     degrees(curve.temperatures().max), "; raise its flow, or pass less heat")};
        PhaseState state = curve.at(enthalpy);
        state.temperature = temperature.value_or(state.temperature);
        return state;
    };
    PhaseChange change{
        end_at(ends.inlet, stream.inlet_temperature, ends.outlet, -1.0, ".inlet_temperature"),
        end_at(ends.outlet, stream.outlet_temperature, ends.inlet, 1.0, ".outlet_temperature"),
        curve.pressure()};
    if (side == Side::cold && change.outlet.enthalpy > curve.two_phase().max)
        throw InputError{
            "cold.outlet_temperature", degrees(change.outlet.temperature).in_si,
            text("at ", bar_absolute(curve.pressure()), " the stream boils, and is dry at ",
                 degrees(curve.at(curve.two_phase().max).temperature),
                 ". A kettle cannot superheat: state an outlet_vapour_fraction of at most 1, "
                 "or a pressure at which it stays liquid")};
    change.latent_heat = latent_heat_between(curve, change.inlet.enthalpy, change.outlet.enthalpy);
    const bool is_at_inlet = side == Side::hot;
    return {stream.mass_flow.value_or(gain / (change.outlet.enthalpy - change.inlet.enthalpy)),
            change.inlet.temperature,
            change.outlet.temperature,
            is_at_inlet ? change.inlet.mixed() : change.outlet.liquid,
            is_at_inlet ? Phase::gas : Phase::liquid,
            {},
            change};
}

Reach two_phase_reach(const Stream& stream, Side side, double other_inlet) {
    const PhaseEnds& ends = stream.phases.value();
    const PhaseCurve& curve = *ends.curve;
    const auto heat_to = [&](double enthalpy) {
        return stream.mass_flow.value() * std::abs(enthalpy - ends.inlet.value());
    };
    const double end = ends.usual_outlet.value_or(side == Side::hot ? curve.enthalpies().min
                                                                    : curve.two_phase().max);
    if (!curve.temperatures().contains(other_inlet)) return {unlimited, heat_to(end)};
    const Range level = curve.enthalpies_at(other_inlet);
    return {heat_to(side == Side::hot ? level.max : level.min), heat_to(end)};
}

}  // namespace hxopt
