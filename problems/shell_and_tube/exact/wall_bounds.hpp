#pragma once

#include <algorithm>
#include <cmath>

#include "core/shell_and_tube/stages/overall_performance.hpp"

namespace hxopt::shell_and_tube {

/// Widens a range of film resistance to cover every wall-viscosity correction that is possible.
inline Range with_any_wall(Range resistance, const Exposure& exposure) {
    return {resistance.min * std::exp(-sieder_tate * exposure.max_log_ratio),
            resistance.max * std::exp(-sieder_tate * exposure.min_log_ratio)};
}

/// This class bounds the zones' performance by assuming the most helpful viscosity at the wall, for
/// both streams and in every zone. That viscosity is interpolated in a table, so it cannot pass the
/// table's extremes.
class WallBounds {
public:
    /// `friction_exponent(zone)` gives the power of the viscosity ratio in the tubes' friction.
    template <class Exponent>
    WallBounds(const Duty& duty, const Profile& profile, Side tube_side,
               const Exponent& friction_exponent)
        : m_duty(duty), m_tube_side(tube_side) {
        const auto factor = [](double exponent, const Exposure& exposure) {
            return exposure.max_log_ratio == 0.0 ? 1.0
                                                 : std::exp(-exponent * exposure.max_log_ratio);
        };
        for (std::size_t zone = 0; zone < duty.zones.size(); ++zone) {
            const Exposure& shell = profile.zones[zone][opposite(tube_side)];
            const Exposure& tube = profile.zones[zone][tube_side];
            const double shell_factor = factor(sieder_tate, shell);
            const double tube_factor = factor(sieder_tate, tube);
            m_zones.emplace_back(InZone{
                shell.share * shell_factor, shell_factor, tube.share * tube_factor, tube_factor,
                factor(friction_exponent(zone), tube), shell.share, tube.share});
            m_share_ratio =
                std::max({m_share_ratio, shell.share / tube.share, tube.share / shell.share});
        }
    }

    explicit WallBounds(const BundleInService& in_service)
        : WallBounds(
              in_service.constants.solved.duty(), in_service.profile, in_service.bundle.tube_side,
              [&](std::size_t zone) { return in_service.tube_flows[zone].viscosity_exponent(); }) {}

    /// Returns closer bounds for one exchanger without scale. A poor shell-side film holds the wall
    /// near the tube stream's temperature, and so away from the viscosity that would help it most.
    [[nodiscard]] WallBounds with_shell_films_below(const PerZone<double>& max_film,
                                                    const UnbaffledExchanger& unbaffled) const {
        WallBounds closer = *this;
        const Side side = opposite(m_tube_side);
        for (std::size_t zone = 0; zone < m_zones.size(); ++zone) {
            const PerSide<Exposure>& exposure = unbaffled.in_service.profile.zones[zone];
            const double correction =
                std::exp(sieder_tate * std::min(0.0, exposure[m_tube_side].min_log_ratio -
                                                         exposure[side].max_log_ratio));
            const double place = wall_place(by_side(m_tube_side, unbaffled.tubes[zone].resistance,
                                                    correction / max_film[zone]));
            const Range places = side == Side::hot ? Range{0.0, place} : Range{place, 1.0};
            InZone& in = closer.m_zones[zone];
            in.shell_friction =
                (1 - 1e-9) *
                std::exp(-sieder_tate *
                         exposure[side].log_ratios(m_duty.flows[side].wall, places).max);
            in.shell_weight = in.shell_share * in.shell_friction;
        }
        return closer;
    }

    /// Returns a lower bound on what the wall's viscosity multiplies the shell-side film resistance
    /// by.
    [[nodiscard]] double min_shell_factor(std::size_t zone) const {
        return m_zones[zone].shell_friction;
    }

    /// Tests whether the shell-side film resistance may be as low as `max_resistance`.
    /// `film_in(zone)` gives the film coefficient before the wall-viscosity correction.
    template <class Real, class FilmIn>
    [[nodiscard]] Mask<Real> shell_film_may_do(const FilmIn& film_in, double max_resistance) const {
        if (m_zones.size() == 1)
            return film_in(0) * max_resistance >= Real(m_zones[0].shell_weight);
        Real resistance(0.0);
        for (std::size_t zone = 0; zone < m_zones.size(); ++zone)
            resistance += m_zones[zone].shell_weight / film_in(zone);
        return resistance <= Real(max_resistance);
    }

    /// Returns a lower bound on the pressure drop in one shell, without its nozzles. That pressure
    /// drop is a weighted mean of the zones' values, so it is at least their minimum.
    template <class Real, class ShellIn>
    [[nodiscard]] Real min_shell_pressure_drop(const ShellIn& shell_in) const {
        Real least(unlimited);
        for (std::size_t zone = 0; zone < m_zones.size(); ++zone)
            least = min(least, min_loss<Real>(zone, shell_in(zone)));
        return least;
    }

    /// Returns a closer bound, which holds only for designs whose overall resistance is at most
    /// `max_resistance`. `film_in(zone)` bounds the film coefficient from above.
    template <class Real, class ShellIn, class FilmIn>
    [[nodiscard]] Real min_shell_pressure_drop(const UnbaffledExchanger& unbaffled,
                                               const ShellIn& shell_in, const FilmIn& film_in,
                                               double max_resistance) const {
        return min_mean<Real>(
            [&](std::size_t zone) { return min_loss<Real>(zone, shell_in(zone)); },
            [&](std::size_t zone) {
                return Real(m_zones[zone].shell_weight / film_in(zone) +
                            m_zones[zone].shell_share * min_without_shell_film(unbaffled, zone));
            },
            max_resistance);
    }

    /// Returns a lower bound on one side's film resistance, given each zone's before the
    /// wall-viscosity correction. A falling saturation temperature shifts the zones' shares, so a
    /// duty with a change of phase takes the minimum over the zones and not their weighted sum.
    template <class ResistanceIn>
    [[nodiscard]] double min_resistance(Side side, const ResistanceIn& resistance_in) const {
        if (m_duty.flows[side].change) return 0.0;
        const bool in_tubes = side == m_tube_side;
        double sum = 0.0;
        double lowest = unlimited;
        for (std::size_t zone = 0; zone < m_zones.size(); ++zone) {
            const InZone& in = m_zones[zone];
            const double resistance = resistance_in(zone);
            sum += (in_tubes ? in.tube_weight : in.shell_weight) * resistance;
            lowest = std::min(lowest, (in_tubes ? in.tube_factor : in.shell_friction) * resistance);
        }
        return m_duty.changes_phase() ? lowest : sum;
    }

    [[nodiscard]] double min_tube_resistance(const UnbaffledExchanger& unbaffled) const {
        return min_resistance(m_tube_side,
                              [&](std::size_t zone) { return unbaffled.tubes[zone].resistance; });
    }

    /// Returns a lower bound on the friction in the tubes, given what it would be if each zone
    /// filled them.
    template <class LossIn>
    [[nodiscard]] double min_tube_friction(const LossIn& loss_in) const {
        if (m_duty.flows[m_tube_side].change) return 0.0;
        double lowest = unlimited;
        for (std::size_t zone = 0; zone < m_zones.size(); ++zone)
            lowest = std::min(lowest, m_zones[zone].tube_friction * loss_in(zone));
        return lowest;
    }

    [[nodiscard]] double min_tube_pressure_drop(const UnbaffledExchanger& unbaffled) const {
        return min_tube_friction(
                   [&](std::size_t zone) { return unbaffled.tubes[zone].friction_loss; }) +
               unbaffled.tube_minor_loss;
    }

    /// Returns a closer bound, which holds only for designs whose overall resistance is at most
    /// `max_resistance`.
    [[nodiscard]] double min_tube_pressure_drop(const UnbaffledExchanger& unbaffled,
                                                double max_resistance) const {
        if (m_duty.changes_phase()) return min_tube_pressure_drop(unbaffled);
        return min_mean<double>(
                   [&](std::size_t zone) {
                       return m_zones[zone].tube_friction * unbaffled.tubes[zone].friction_loss;
                   },
                   [&](std::size_t zone) {
                       return m_zones[zone].tube_share * min_without_shell_film(unbaffled, zone);
                   },
                   max_resistance) +
               unbaffled.tube_minor_loss;
    }

private:
    template <class Real>
    [[nodiscard]] Real min_loss(std::size_t zone, const ShellFilmAndLoss<Real>& shell) const {
        return shell.friction_loss * m_zones[zone].shell_friction + shell.window_loss;
    }

    [[nodiscard]] double min_without_shell_film(const UnbaffledExchanger& unbaffled,
                                                std::size_t zone) const {
        return resistance_between_films(unbaffled) - unbaffled.scale_resistance +
               m_zones[zone].tube_factor * unbaffled.tubes[zone].resistance;
    }

    /// Returns a lower bound on the mean of the zones' losses, as OverallPerformance weights them.
    /// Each zone has at least `area_in(zone)`, the overall resistance limits the sum of the areas,
    /// and what is left goes to the zone with the lowest loss.
    template <class Real, class LossIn, class AreaIn>
    [[nodiscard]] Real min_mean(const LossIn& loss_in, const AreaIn& area_in,
                                double max_resistance) const {
        Real lowest = loss_in(0);
        if (m_zones.size() == 1) return lowest;
        Real area = area_in(0);
        Real weighted = area * lowest;
        for (std::size_t zone = 1; zone < m_zones.size(); ++zone) {
            const Real loss = loss_in(zone);
            const Real own_area = area_in(zone);
            lowest = min(lowest, loss);
            area += own_area;
            weighted += own_area * loss;
        }
        return lowest + (weighted - area * lowest) * (1 / (m_share_ratio * max_resistance));
    }

    struct InZone {
        double shell_weight;
        double shell_friction;
        double tube_weight;
        double tube_factor;
        double tube_friction;
        double shell_share;
        double tube_share;
    };

    const Duty& m_duty;
    Side m_tube_side;
    PerZone<InZone> m_zones;
    /// No zone's share on one side is more than this many times its share on the other.
    double m_share_ratio = 1.0;
};

}  // namespace hxopt::shell_and_tube
