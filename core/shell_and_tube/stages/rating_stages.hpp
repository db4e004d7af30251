#pragma once

#include <optional>
#include <utility>

#include "core/rating/score.hpp"
#include "core/shell_and_tube/stages/overall_performance.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"
#include "core/shell_and_tube/stages/two_phase_surface.hpp"

namespace hxopt::shell_and_tube {

/// Every stage of one design's rating. It allocates nothing, and cannot be copied because later
/// stages refer to earlier ones.
struct RatingStages {
    /// A stream that scales gets the scale at the end of its cleaning interval, unless
    /// `scale_thickness` states it.
    RatingStages(const CaseConstants& constants, const Geometry& geometry,
                 std::optional<double> scale_thickness = std::nullopt);
    RatingStages(const RatingStages&) = delete;
    RatingStages& operator=(const RatingStages&) = delete;

    template <class Check>
    void check_limits(Check& check) const {
        check_bundle(in_service.constants, in_service.bundle, check);
        check_tubes(in_service, check);
        check_length(in_service.constants, in_service.bundle, unbaffled.tube_length, check);
        check_performance(in_service, performance, check);
        check_bundle_practice(in_service.constants, in_service.bundle, check);
        check_whole_practice(unbaffled, window.cut, baffles_mass(), check);
        if (solution && in_service.constants.solved.flow(Side::hot).change)
            check(Limit::driving_force, solution->least_approach, 0.0, unlimited);
        if (unbaffled.kettle) return check_kettle(*unbaffled.kettle, check);
        check_window(in_service.constants, in_service.bundle, window, check);
        check_spacing(in_service, bank, spacing, check);
        check_spacing_practice(in_service, bank, spacing, check);
        check_window_practice(in_service, bank, window, spacing, check);
    }

    template <class Check>
    void check_kettle(const Kettle& kettle, Check& check) const {
        const Case& spec = in_service.constants.solved.spec();
        check(Limit::unsupported_span,
              spacing.central * std::max({1.0, spacing.inlet_ratio, spacing.outlet_ratio}),
              -unlimited, in_service.longest_span);
        check(Limit::critical_flux_ratio, highest_boiling_flux() / kettle.allowed_flux,
              spec.limits.critical_flux_ratio.min, spec.limits.critical_flux_ratio.max);
        check(Limit::kettle_diameter, kettle.diameter, kettle.min_diameter, unlimited);
        if (spec.held.has(Rule::boiling_flux))
            check(Limit::boiling_flux, kettle.mean_flux, -unlimited,
                  spec.practice.most_organic_boiling_flux);
    }

    /// In a kettle's hottest zone. Steam is throttled until the whole area does just the duty, but
    /// a liquid or gas enters at its full temperature whatever its flow.
    [[nodiscard]] double highest_boiling_flux() const;

    /// Of one shell.
    [[nodiscard]] double baffles_mass() const {
        return baffles * window.baffle_mass *
               (baffle_thickness(bank, spacing) / bank.baffle_thicknesses.front());
    }

    [[nodiscard]] Totals<double> totals() const {
        return totals_of<double>(
            unbaffled, baffles_mass(),
            performance.needs_expansion_joint(in_service) ? unbaffled.joint_price : 0.0,
            performance.tube_pressure_drop, performance.shell_pressure_drop);
    }

    [[nodiscard]] ZoneFilms<double> films_in(std::size_t zone) const {
        return {unbaffled, zone, shell_side[zone].film};
    }

    /// Of one of the bank's zones: its weight in the shell's drop, and the wall's factor on its
    /// friction.
    [[nodiscard]] std::pair<double, double> shell_weights_in(std::size_t zone) const;

    /// Across the bundle, at the mean temperature.
    [[nodiscard]] double shell_velocity() const {
        return crossflow_velocity(bank, spacing.central);
    }
    [[nodiscard]] double shell_reynolds() const {
        return crossflow_reynolds(bank, spacing.central);
    }
    [[nodiscard]] Range shell_reynolds_range() const {
        return in_service.constants.solved.duty().reynolds_range(bank.side, shell_reynolds());
    }

    /// Mean temperature of the surface that the tube stream touches, under this much scale.
    [[nodiscard]] double surface_temperature(double scale_resistance) const;

    /// The scale after this much more time at these conditions. The tube stream must scale.
    [[nodiscard]] double scale_after(double time) const;

    BundleInService in_service;
    UnbaffledExchanger unbaffled;
    ShellSideBank bank;
    BaffleWindow window;
    BundleBypass bypass;
    BaffleSpacing<double> spacing;
    int baffles;  ///< in one shell
    PerZone<ShellFilmAndLoss<double>> shell_side;
    OverallPerformance<double> performance;
    std::optional<TwoPhaseSurface> two_phase;  ///< these two if a stream changes phase
    std::optional<ZoneSolution> solution;

private:
    void perform();
};

Score score(const CaseConstants& constants, const Geometry& geometry);

}  // namespace hxopt::shell_and_tube
