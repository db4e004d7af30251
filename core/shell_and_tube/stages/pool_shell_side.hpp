#pragma once

#include <algorithm>
#include <optional>

#include "core/shell_and_tube/stages/two_phase_surface.hpp"

namespace hxopt::shell_and_tube {

/// A PoolShellSide is the shell side of one kettle, whose tubes lie in a boiling pool. It refers to
/// the zone solution and the performance, since the heat flux is known only once the zones are
/// solved. Its arguments must outlive it.
struct PoolShellSide {
    void add_to(TwoPhaseSurface& surface) const {
        surface.submerge(boiling_film(in_service.constants.solved, in_service.bundle, kettle),
                         kettle.static_head);
    }

    /// Returns the heat flux of the hottest zone. Steam is throttled until the whole area does just
    /// the duty, but a liquid or gas enters at its full temperature whatever its flow.
    [[nodiscard]] double highest_flux() const {
        const Duty& duty = in_service.constants.solved.duty();
        if (!duty.flows.hot.change) return solution.value().highest_driven_flux();
        return solution.value().highest_flux(duty) / std::max(1.0, 1 + performance.overdesign);
    }

    template <class Check>
    void check_limits(Check& check) const {
        const Case& spec = in_service.constants.solved.spec();
        // Every tube rests on every support plate.
        check(Limit::unsupported_span,
              spacing.central * std::max({1.0, spacing.inlet_ratio, spacing.outlet_ratio}),
              -unlimited, in_service.longest_span);
        check(Limit::critical_flux_ratio, highest_flux() / kettle.allowed_flux,
              spec.limits.critical_flux_ratio.min, spec.limits.critical_flux_ratio.max);
        check(Limit::kettle_diameter, kettle.diameter, kettle.min_diameter, unlimited);
    }

    const BundleInService& in_service;
    const Kettle& kettle;
    const BaffleSpacing<double>& spacing;
    const std::optional<ZoneSolution>& solution;
    const OverallPerformance<double>& performance;
};

}  // namespace hxopt::shell_and_tube
