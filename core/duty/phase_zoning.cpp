#include "core/duty/phase_zoning.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/per_zone.hpp"
#include "core/base/roots.hpp"
#include "core/duty/steps.hpp"
#include "core/laws/effectiveness.hpp"

namespace hxopt {
namespace {

constexpr int fewest_phase_zones = 10;
constexpr int mixture_zones = 12;
constexpr int max_zones_per_phase = 4;
static_assert(mixture_zones + 2 * max_zones_per_phase <= max_zones);

/// A CondensingPath gives a condensing stream's states by their places on its heat curve.
class CondensingPath {
public:
    CondensingPath(const PhaseCurve& curve, const PhaseChange& change)
        : m_curve(curve),
          m_change(change),
          m_states(curve.states_between(change.inlet.enthalpy, change.outlet.enthalpy)),
          m_heat(change.inlet.enthalpy - change.outlet.enthalpy) {}

    [[nodiscard]] double dew_place() const { return place_of(m_curve.two_phase().max); }
    [[nodiscard]] double bubble_place() const { return place_of(m_curve.two_phase().min); }

    [[nodiscard]] HeatCurve heat_curve() const {
        std::vector<HeatCurve::Node> nodes{
            {0.0, m_change.inlet.temperature, m_change.inlet.mixed()}};
        for (const PhaseState& state : m_states)
            if (const double place = place_of(state.enthalpy);
                place > nodes.back().place && place < 1.0)
                nodes.push_back({place, state.temperature, state.mixed()});
        nodes.push_back({1.0, m_change.outlet.temperature, m_change.outlet.mixed()});
        return HeatCurve{std::move(nodes)};
    }

    /// Returns a zone of means over the steps, weighted by the area that each needs.
    [[nodiscard]] PhaseZone zone_over(const std::vector<Step>& steps, const HeatCurve& cold) const {
        const Range places{steps.front().places.min, steps.back().places.max};
        PhaseZone zone{places.max <= dew_place()      ? Regime::desuperheating
                       : places.min >= bubble_place() ? Regime::subcooling
                                                      : Regime::condensing};
        double weight = 0.0;
        double facing = 0.0;
        for (const Step& step : steps) {
            weight += step.conductance;
            const double share = weight > 0.0 ? step.conductance / weight : 1.0;
            const PhaseState state = at(step.middle());
            const double slope =
                (at(step.places.min).temperature - at(step.places.max).temperature) /
                (m_heat * (step.places.max - step.places.min));
            zone.state = between(zone.state, state, share);
            zone.gas_heat_share =
                std::lerp(zone.gas_heat_share, gas_heat_share(state, slope), share);
            facing = std::lerp(facing, cold.temperature_at(step.middle()), share);
        }
        const PhaseState from = at(places.min);
        const PhaseState to = at(places.max);
        if (zone.regime == Regime::condensing)
            zone.heat_per_condensate = m_heat * (places.max - places.min) /
                                       std::max(from.vapour_fraction - to.vapour_fraction,
                                                1e-9 * (places.max - places.min));
        // Rounding must not leave a sliver beside the bubble point with no vapour at all.
        if (zone.regime == Regime::condensing)
            zone.state.vapour_fraction = std::max(zone.state.vapour_fraction, 1e-12);
        const double dew = at(dew_place()).temperature;
        if (zone.regime == Regime::desuperheating)
            zone.superheat = std::max(0.0, zone.state.temperature - dew);
        const PhaseState bubble = at(bubble_place());
        if (zone.regime == Regime::subcooling)
            zone.subcooling = {bubble.temperature - from.temperature,
                               bubble.temperature - to.temperature};
        zone.kelvins_per_log_pressure = m_change.kelvins_per_log_pressure(
            at(std::clamp((places.min + places.max) / 2, dew_place(), bubble_place())));
        // The condensate film is taken midway between saturation and a wall that is itself midway
        // to the coolant.
        if (const Fluid* liquid = m_curve.liquid();
            liquid != nullptr && zone.regime != Regime::subcooling)
            zone.state.liquid = liquid->at(std::clamp(
                std::lerp(dew, facing, 0.25), liquid->temperatures.min, liquid->temperatures.max));
        return zone;
    }

private:
    /// Returns Silver's Z, given the curve's slope in K for each J/kg.
    static double gas_heat_share(const PhaseState& state, double slope) {
        return std::clamp(state.vapour_fraction * state.vapour.specific_heat * slope, 0.0, 1.0);
    }

    /// A point within rounding of an end is that end, so that no zone is empty.
    [[nodiscard]] double place_of(double enthalpy) const {
        constexpr double rounding = 1e-9;
        const double place = (m_change.inlet.enthalpy - enthalpy) / m_heat;
        return place < rounding ? 0.0 : place > 1 - rounding ? 1.0 : place;
    }

    [[nodiscard]] PhaseState at(double place) const {
        const double enthalpy = m_change.inlet.enthalpy - place * m_heat;
        const auto below = std::partition_point(
            m_states.begin() + 1, m_states.end() - 1,
            [&](const PhaseState& state) { return state.enthalpy > enthalpy; });
        const PhaseState& above = *(below - 1);
        const double step = above.enthalpy - below->enthalpy;
        return between(above, *below,
                       step > 0.0 ? std::clamp((above.enthalpy - enthalpy) / step, 0.0, 1.0) : 0.0);
    }

    const PhaseCurve& m_curve;
    const PhaseChange& m_change;
    std::vector<PhaseState> m_states;
    double m_heat;
};

/// Adds evenly spaced cuts from the last cut up to `end`.
void cut_evenly(std::vector<double>& cuts, double end, int zones) {
    const double start = cuts.back();
    for (int zone = 1; zone <= zones && end > start; ++zone)
        cuts.push_back(std::lerp(start, end, 1.0 * zone / zones));
}

/// Adds cuts from the last cut up to `end`, for zones of about 15 K at most, as far as their number
/// allows.
void cut_one_phase(std::vector<double>& cuts, const HeatCurve& curve, double end) {
    constexpr double kelvins_a_zone = 15.0;
    const double fall = curve.temperature_at(cuts.back()) - curve.temperature_at(end);
    cut_evenly(cuts, end,
               static_cast<int>(
                   std::clamp(std::ceil(fall / kelvins_a_zone), 1.0, double{max_zones_per_phase})));
}

/// Adds cuts from the last cut up to `end`. Inert gas makes the last of the heat take most of the
/// area, as the temperature falls away. So a mixture's zones have equal parts of heat and
/// temperature together.
void cut_two_phase(std::vector<double>& cuts, const HeatCurve& curve, double end) {
    const double start = cuts.back();
    const double fall = curve.temperature_at(start) - curve.temperature_at(end);
    if (!(fall > 1e-6)) return cut_evenly(cuts, end, fewest_phase_zones);
    constexpr int zones = mixture_zones;
    const auto reach = [&](double place) {
        return ((place - start) / (end - start) +
                (curve.temperature_at(start) - curve.temperature_at(place)) / fall) /
               2;
    };
    for (int zone = 1; zone < zones; ++zone)
        if (const double cut = find_root(
                [&](double place) { return reach(place) - 1.0 * zone / zones; }, start, end);
            cut > cuts.back() && cut < end)
            cuts.push_back(cut);
    cuts.push_back(end);
}

/// A wet wall under superheated vapour condenses as the first condensing zone does. A wet wall and
/// a flooded shell both need condensate, so their weights fade out with it, and no result jumps.
void join_regimes(Duty& duty, const CondensingPath& path) {
    const double latent = path.bubble_place() - path.dew_place();
    const auto first = std::ranges::find(duty.phase_zones, Regime::condensing, &PhaseZone::regime);
    if (first == duty.phase_zones.end()) return;
    duty.wet_wall_weight = latent < path.dew_place() ? latent / path.dew_place() : 1.0;
    const double sensible = (1 - path.bubble_place()) / 10;
    duty.flooding_weight = latent < sensible ? latent / sensible : 1.0;
    for (auto zone = duty.phase_zones.begin(); zone != first; ++zone) {
        zone->heat_per_condensate = first->heat_per_condensate;
        zone->gas_heat_share = first->gas_heat_share;
    }
}

}  // namespace

void cut_into_phase_zones(Duty& duty, const PerSide<Stream>& streams) {
    const auto& [hot, cold] = duty.flows;
    std::optional<CondensingPath> path;
    if (hot.change) path.emplace(*streams.hot.phases.value().curve, *hot.change);
    duty.curves.hot =
        path ? path->heat_curve() : HeatCurve{streams.hot.fluid, hot.inlet, hot.outlet};
    duty.curves.cold =
        cold.change ? HeatCurve{{{0.0, cold.outlet, cold.fluid}, {1.0, cold.outlet, cold.fluid}}}
                    : HeatCurve{streams.cold.fluid, cold.outlet, cold.inlet};
    if (cold.change) {
        const PhaseCurve& curve = *streams.cold.phases.value().curve;
        duty.pool = {curve.critical_pressure().value(), curve.boiling_range(),
                     streams.cold.fluid.is_aqueous};
    }
    duty.pinch = pinch_of(duty.curves);
    duty.local_weight = 1.0;
    tabulate_walls(duty, streams, {cold.inlet, hot.inlet});
    std::vector<double> cuts{0.0};
    if (path) {
        cut_one_phase(cuts, duty.curves.hot, path->dew_place());
        cut_two_phase(cuts, duty.curves.hot, path->bubble_place());
        cut_one_phase(cuts, duty.curves.hot, 1.0);
    } else {
        cut_evenly(cuts, 1.0, fewest_phase_zones);
    }
    const std::vector<Step> steps = make_zones(duty, cuts);
    for (Zone& zone : duty.zones) {
        PhaseZone& phases = duty.phase_zones.emplace_back(
            path ? path->zone_over(steps_within(steps, zone.places), duty.curves.cold)
                 : PhaseZone{});
        phases.differences = {positive_difference_at(duty.curves, zone.places.min),
                              positive_difference_at(duty.curves, zone.places.max)};
        phases.log_mean_difference = log_mean(phases.differences[0], phases.differences[1]);
        if (!path) continue;
        zone.sides.hot = local_fluid(
            phases.regime == Regime::desuperheating ? phases.state.vapour : phases.state.liquid,
            phases.state.temperature, 0.0);
    }
    if (path) join_regimes(duty, *path);
}

}  // namespace hxopt
