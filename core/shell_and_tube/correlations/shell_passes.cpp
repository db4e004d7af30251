#include "core/shell_and_tube/correlations/shell_passes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/base/roots.hpp"
#include "core/duty/profile_builder.hpp"
#include "core/laws/effectiveness.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// A TwoPassShell is one shell that transfers the heat between two places on the heat curves. Its
/// equations are heat balances for a uniform U. Let k be the conductance from the channel end, T
/// the shell stream's temperature, and t1 and t2 those of the two tube passes. Then
///     d(heat)/dk = T - (t1 + t2)/2        d(heat of the first pass)/dk = (T - t1)/2
/// Check: 60 to 45 against 30 to 40 degC gives a mean difference of 15.8244 K.
class TwoPassShell {
public:
    TwoPassShell(const Duty& duty, Side tube_side, Range places, int steps)
        : m_duty(duty),
          m_tube_side(tube_side),
          m_places(places),
          m_heat(places.max - places.min),
          m_steps(steps) {}

    /// Returns the conductance needed if the shell stream enters at the worse end. It is unlimited
    /// if no area is enough.
    [[nodiscard]] double conductance() const {
        return std::max(march(true, nullptr), march(false, nullptr));
    }

    void add_to(ProfileBuilder& profile) const {
        const double first = march(true, nullptr);
        const double second = march(false, nullptr);
        // Straight curves need the same conductance whichever end the shell stream enters at. Both
        // directions are blended near that tie, so that the profile does not jump.
        const double weight =
            std::isfinite(first + second) && first > 0.0
                ? std::clamp(0.5 + 50 * (first - second) / (first + second), 0.0, 1.0)
                : 0.5;
        march(true, &profile, weight);
        march(false, &profile, 1 - weight);
    }

private:
    struct Heats {
        double both = 0.0;
        double first_pass = 0.0;

        [[nodiscard]] Heats plus(const Heats& rates, double step) const {
            return {both + step * rates.both, first_pass + step * rates.first_pass};
        }
    };

    /// Returns the places on the heat curves of the shell stream, the first pass and the second
    /// pass.
    [[nodiscard]] std::array<double, 3> places_at(const Heats& heats,
                                                  bool enters_at_channel) const {
        const auto place = [&](Side side, double heat) {
            return side == Side::hot ? m_places.min + heat : m_places.max - heat;
        };
        return {place(opposite(m_tube_side), enters_at_channel ? heats.both : m_heat - heats.both),
                place(m_tube_side, heats.first_pass),
                place(m_tube_side, heats.first_pass + m_heat - heats.both)};
    }

    [[nodiscard]] Heats rates_at(const Heats& heats, bool enters_at_channel) const {
        const auto [shell, first, second] = places_at(heats, enters_at_channel);
        const double half = m_tube_side == Side::cold ? 0.5 : -0.5;
        const double outside = m_duty.curves[opposite(m_tube_side)].temperature_at(shell);
        const double into_first =
            half * (outside - m_duty.curves[m_tube_side].temperature_at(first));
        return {into_first + half * (outside - m_duty.curves[m_tube_side].temperature_at(second)),
                into_first};
    }

    /// Takes one fourth-order Runge-Kutta step, given the rates `k1` at its start.
    [[nodiscard]] Heats after(const Heats& heats, const Heats& k1, double step,
                              bool enters_at_channel) const {
        const Heats k2 = rates_at(heats.plus(k1, step / 2), enters_at_channel);
        const Heats k3 = rates_at(heats.plus(k2, step / 2), enters_at_channel);
        const Heats k4 = rates_at(heats.plus(k3, step), enters_at_channel);
        return heats.plus(k1, step / 6).plus(k2, step / 3).plus(k3, step / 3).plus(k4, step / 6);
    }

    double march(bool enters_at_channel, ProfileBuilder* profile, double weight = 0.0) const {
        if (!(m_heat > 1e-12)) return 0.0;
        double steepest = 0.0;
        for (const Side side : both_sides)
            steepest = std::max(steepest, (m_duty.curves[side].temperature_at(m_places.min) -
                                           m_duty.curves[side].temperature_at(m_places.max)) /
                                              m_heat);
        Heats heats;
        double conductance = 0.0;
        for (int count = 0; count < m_steps + 400; ++count) {
            const Heats rates = rates_at(heats, enters_at_channel);
            if (!(rates.both > 0.0)) break;
            double step = std::min(m_heat / (m_steps * rates.both), 0.25 / steepest);
            Heats next = after(heats, rates, step, enters_at_channel);
            const bool is_last = next.both >= m_heat;
            if (is_last)
                step *= find_rising_root(
                    [&](double part) {
                        next = after(heats, rates, part * step, enters_at_channel);
                        return next.both / m_heat - 1;
                    },
                    (m_heat - heats.both) / (next.both - heats.both), rates.both * step / m_heat,
                    {0.0, 1.0}, 1e-12);
            if (profile != nullptr) {
                const auto from = places_at(heats, enters_at_channel);
                const auto to = places_at(next, enters_at_channel);
                for (const std::size_t pass : {1U, 2U})
                    profile->add(
                        by_side(m_tube_side, Range{from[pass], to[pass]}, Range{from[0], to[0]}),
                        weight * step / 2);
            }
            conductance += step;
            if (is_last) return conductance;
            heats = next;
        }
        return unlimited;
    }

    const Duty& m_duty;
    Side m_tube_side;
    Range m_places;
    double m_heat;
    int m_steps;
};

}  // namespace

Profile multipass_profile(const Duty& duty, Side tube_side, int series) {
    if (!duty.is_zoned())
        return counterflow_times(
            duty,
            multipass_f_factor(duty.effectiveness, duty.capacity_ratio, series).value_or(0.0));
    const auto shell_over = [&](Range places) {
        return TwoPassShell{duty, tube_side, places, std::max(12, 48 / series)};
    };
    std::vector<double> ends(static_cast<std::size_t>(series) + 1);
    for (int shell = 0; shell <= series; ++shell) ends[shell] = 1.0 * shell / series;
    // The last shell's conductance is remembered, since it changes only when the shell's start
    // moves.
    double last_start = unlimited;
    double last_conductance = 0.0;
    // Each shell but the last takes the heat that an equal share of the conductance transfers.
    const double f_factor = f_factor_where(duty, [&](double conductance) {
        const auto shortage = [&](double needed) {
            return std::max(-1.0, 1 - conductance / (series * needed));
        };
        for (std::size_t shell = 1; shell + 1 < ends.size(); ++shell)
            ends[shell] = find_rising_root(
                [&](double end) {
                    return shortage(shell_over({ends[shell - 1], end}).conductance());
                },
                ends[shell], series, {ends[shell - 1], 1.0}, 1e-9);
        if (const double start = ends[ends.size() - 2]; std::exchange(last_start, start) != start)
            last_conductance = shell_over({start, 1.0}).conductance();
        return -shortage(last_conductance);
    });
    if (f_factor == 0.0) return counterflow_times(duty, 0.0);
    ProfileBuilder profile{duty};
    for (std::size_t shell = 1; shell < ends.size(); ++shell)
        shell_over({ends[shell - 1], ends[shell]}).add_to(profile);
    return profile.finish(f_factor);
}

double compartments_f_factor(double counterflow_ntu, double capacity_ratio) {
    if (enough_compartments(counterflow_ntu, capacity_ratio) <= 1.0) return 1.0;
    const double effectiveness = std::min(
        counterflow_effectiveness(std::min(counterflow_ntu, 100.0), capacity_ratio), 1 - 1e-12);
    const double f =
        f_factor_of([&](double ntu) { return crossflow_effectiveness(ntu, capacity_ratio); },
                    effectiveness, capacity_ratio)
            .value_or(0.0);
    // A short ramp joins the exact F to 1, so that the equation for predicted outlets has a root.
    return std::lerp(f, 1.0, std::clamp((f - 0.988) / (0.99 - 0.988), 0.0, 1.0));
}

// F falls short of 1 by about capacity ratio x NTU^2 / 6, and by more only when the NTU is large.
double enough_compartments(double counterflow_ntu, double capacity_ratio) {
    return counterflow_ntu * std::max(0.25, std::sqrt(capacity_ratio / 0.05));
}

double one_pass_effectiveness(double ntu, double capacity_ratio, int compartments) {
    const double each = ntu / compartments;
    const double f = find_rising_root(
        [&](double trial) { return trial - compartments_f_factor(trial * each, capacity_ratio); },
        1.0, 1.0, {0.0, 1.0}, 1e-12);
    return counterflow_effectiveness(f * ntu, capacity_ratio);
}

}  // namespace hxopt::shell_and_tube
