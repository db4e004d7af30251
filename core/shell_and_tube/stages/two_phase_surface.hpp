#pragma once

#include <span>

#include "core/rating/zone_solution.hpp"
#include "core/shell_and_tube/stages/overall_performance.hpp"

namespace hxopt::shell_and_tube {

/// ShellSideZones holds the shell-side method's result for each zone of a ShellSideBank.
using ShellSideZones = std::span<const ShellFilmAndLoss<double>>;

/// A TwoPhaseSurface builds the Surface of a shell-and-tube exchanger in which a stream changes
/// phase. The unbaffled exchanger must outlive it.
class TwoPhaseSurface {
public:
    /// Fills in all that does not depend on the baffles.
    explicit TwoPhaseSurface(const UnbaffledExchanger& of);

    /// Adds a baffled shell side. Every film coefficient of the surface rises with those given, and
    /// every pressure drop with the losses given.
    void baffle(ShellSideZones shell);
    /// Adds a boiling pool whose liquid has this static head, in Pa.
    void submerge(const BoilingFilm& film, double static_head) {
        m_surface.boiling = film;
        m_static_head = static_head;
    }

    [[nodiscard]] const Surface& surface() const { return m_surface; }

    [[nodiscard]] ZoneSolution solve(Losses losses = Losses::all) const {
        return {m_in_service.constants.solved, m_in_service.profile, m_surface, losses};
    }

    /// Returns the solution in the terms of a single-phase rating. The F of that result leaves out
    /// the fall of the saturation temperature.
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
