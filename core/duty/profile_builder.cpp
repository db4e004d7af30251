#include "core/duty/profile_builder.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/per_zone.hpp"
#include "core/base/roots.hpp"
#include "core/laws/effectiveness.hpp"

namespace hxopt {
namespace {

Exposure exposure_of(const Duty& duty, Side side, const LocalFluid& local, double facing,
                     double share) {
    const Flow& flow = duty.flows[side];
    const Range& table = duty.wall_temperatures;
    const PerSide<double> temperature = by_side(side, local.temperature, facing);
    Exposure exposure{
        share, (temperature.cold - table.min) / (table.max - table.min),
        (temperature.hot - temperature.cold) / (table.max - table.min),
        flow.wall.varies ? std::log(local.fluid.viscosity / flow.fluid.viscosity) : 0.0};
    const Range log_ratios = exposure.log_ratios(flow.wall, {0.0, 1.0});
    exposure.min_log_ratio = log_ratios.min;
    exposure.max_log_ratio = log_ratios.max;
    return exposure;
}

}  // namespace

void ProfileBuilder::add(const PerSide<Range>& places, double conductance) {
    m_zones.resize(m_duty.zones.size());
    for (const Side side : both_sides) {
        const Range& other = places[opposite(side)];
        const double facing =
            m_duty.curves[opposite(side)].temperature_at((other.min + other.max) / 2);
        const auto [from, to] = std::minmax(places[side].min, places[side].max);
        // Channels that would cool a vapour past its outlet draw more of it instead. They then work
        // like the last tenth of the curve, not like its very end, which may be a sliver of
        // subcooling.
        const double beyond = !m_duty.flows[side].change || !(to > 1.0) ? 0.0
                              : from >= 1.0                             ? 1.0
                                                                        : (to - 1) / (to - from);
        if (beyond > 0.0) add(side, {1 - HeatCurve::last_share, 1.0}, beyond * conductance, facing);
        if (beyond < 1.0)
            add(side, {from, beyond > 0.0 ? 1.0 : to}, (1 - beyond) * conductance, facing);
    }
}

void ProfileBuilder::add(Side side, Range places, double conductance, double facing) {
    const double width = std::max(places.max - places.min, 1e-300);
    PerZone<double> parts;
    double given = 0.0;
    double whole = 0.0;
    for (std::size_t zone = 0; zone < m_zones.size() && given < 1.0; ++zone) {
        const double reached =
            zone + 1 == m_zones.size()
                ? 1.0
                : std::clamp((m_duty.zones[zone].places.max - places.min) / width, 0.0, 1.0);
        double& part = parts.emplace_back(reached - given);
        given = reached;
        // The temperature turns too sharply at a dew point to share a piece out by heat alone.
        if (m_duty.changes_phase() && part > 0.0)
            part /=
                std::max(1e-9, std::abs(facing - m_duty.curves[side].temperature_at(
                                                     places.min + (reached - part / 2) * width)));
        whole += part;
    }
    const double per_part = m_duty.changes_phase() ? conductance / whole : conductance;
    for (std::size_t zone = 0; zone < parts.size(); ++zone) {
        m_zones[zone][side].conductance += parts[zone] * per_part;
        m_zones[zone][side].facing += parts[zone] * per_part * facing;
    }
}

Profile ProfileBuilder::finish(double f_factor) const {
    Profile profile{f_factor, std::vector<PerSide<Exposure>>(m_zones.size())};
    for (const Side side : both_sides) {
        double whole = 0.0;
        for (const PerSide<Sums>& sums : m_zones) whole += sums[side].conductance;
        for (std::size_t zone = 0; zone < m_zones.size(); ++zone) {
            const Sums& sums = m_zones[zone][side];
            const PerSide<LocalFluid>& local = m_duty.zones[zone].sides;
            const double facing =
                sums.conductance > 0.0
                    ? std::lerp(m_duty.flows[opposite(side)].mean(), sums.facing / sums.conductance,
                                m_duty.local_weight)
                    : local[opposite(side)].temperature;
            profile.zones[zone][side] =
                exposure_of(m_duty, side, local[side], facing, sums.conductance / whole);
        }
    }
    return profile;
}

Profile counterflow_times(const Duty& duty, double f_factor) {
    return {f_factor, duty.counterflow.zones};
}

double f_factor_where(const Duty& duty, const std::function<double(double)>& surplus) {
    constexpr Range inverse_f{1.0, 1 / min_f_factor};
    const double inverse =
        find_rising_root([&](double times) { return surplus(times / duty.counterflow_difference); },
                         inverse_f.min, 0.5, inverse_f, 1e-8);
    return inverse < inverse_f.max ? 1 / inverse : 0.0;
}

}  // namespace hxopt
