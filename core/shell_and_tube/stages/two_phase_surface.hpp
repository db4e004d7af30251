#pragma once

#include <span>

#include "core/rating/zone_solution.hpp"
#include "core/shell_and_tube/stages/overall_performance.hpp"

namespace hxopt::shell_and_tube {

/// What the shell-side method gives for each of a ShellSideBank's zones.
using ShellSideZones = std::span<const ShellFilmAndLoss<double>>;

/// The Surface of a shell-and-tube exchanger in which a stream changes phase. `of` must outlive it.
class TwoPhaseSurface {
public:
    /// With all that does not depend on the baffles.
    explicit TwoPhaseSurface(const UnbaffledExchanger& of);

    /// Adds a baffled shell side. Every film coefficient of the surface rises with those given, and
    /// every pressure drop with the losses given.
    void baffle(ShellSideZones shell);
    /// Adds a boiling pool, whose liquid stands at this static head.
    void submerge(const BoilingFilm& film, double static_head) {
        m_surface.boiling = film;
        m_static_head = static_head;
    }

    [[nodiscard]] const Surface& surface() const { return m_surface; }

    [[nodiscard]] ZoneSolution solve(Losses losses = Losses::all) const {
        return {m_in_service.constants.solved, m_in_service.profile, m_surface, losses};
    }

    /// In the terms of a single-phase rating. Its F leaves out the fall of the saturation
    /// temperature.
    [[nodiscard]] OverallPerformance<double> performance(const ZoneSolution& solution,
                                                         double baffles) const;

private:
    void condense_in_tubes(std::size_t zone);
    void prepare_shell_condensation();
    void condense_in_shell(std::size_t zone, ShellSideZones shell);

    const UnbaffledExchanger& m_unbaffled;
    const BundleInService& m_in_service;
    const Duty& m_duty;
    Surface m_surface;
    double m_static_head = 0.0;
};

}  // namespace hxopt::shell_and_tube
