#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/shell_and_tube/stages/two_phase_surface.hpp"

namespace hxopt::shell_and_tube {

/// This class bounds one unbaffled condenser, for bafflings that are known only by their shell-side
/// film coefficients and losses.
///
/// The area needed falls as any shell-side film coefficient rises, and rises with the pressure
/// lost. A baffling therefore needs at least the area that the same exchanger would need with
/// higher film coefficients and no friction. Those frictionless ratings are made, and cached, at
/// steps of `strength`, which is a fraction of the bank's maximum film coefficients.
class CondenserBounds {
public:
    /// `max_area` is the maximum area that a feasible design may need.
    CondenserBounds(const UnbaffledExchanger& unbaffled, const PerZone<double>& max_film,
                    double max_area);

    /// Returns the area needed with the maximum film coefficients. The bound also holds for the
    /// same bundle with longer tubes, if it has no scale.
    [[nodiscard]] double min_area() { return at_step(0).area; }

    [[nodiscard]] double min_metal_temperature_difference() {
        return at_step(0).metal_temperature_difference;
    }

    template <class FilmIn>
    [[nodiscard]] double strength_of(const FilmIn& film_in) const {
        double strength = 0.0;
        for (std::size_t zone = 0; zone < m_max_film.size(); ++zone)
            strength = std::max(strength, film_in(zone) / m_max_film[zone]);
        return strength;
    }

    /// Returns the strength below which no baffling does the duty. It is computed on first use.
    [[nodiscard]] double min_strength();

    struct Least {
        /// This pressure drop is the vapour's along the heat transfer surface.
        double vapour_pressure_drop;
        double metal_temperature_difference;
    };

    /// Returns lower bounds that hold if this baffling is feasible, or nothing if it cannot be.
    [[nodiscard]] std::optional<Least> least_of(ShellSideZones shell, double strength);

    /// Returns true if the wall boils the coolant or freezes the condensate, whatever the baffles
    /// are.
    [[nodiscard]] bool breaks_wall_limits() { return at_step(0).breaks_wall_limits; }

private:
    /// These are the results of one rating with no friction.
    struct Needs {
        double area = 0.0;
        std::array<double, max_zones> zone_areas;
        /// Each zone's area grows by at least this fraction for each Pa that is lost upstream of
        /// it.
        std::array<double, max_zones> growth;
        double metal_temperature_difference = 0.0;
        bool breaks_wall_limits = false;
    };

    const Needs& at_step(std::size_t step);
    /// Returns the needs at this step, or at a stronger step that needs nearly the same area and is
    /// likelier to be cached.
    const Needs& near_step(std::size_t step);

    /// Returns the range of the coolant's single-phase film resistance, over all zones and all
    /// viscosities at the wall.
    [[nodiscard]] Range cold_resistances() const;
    [[nodiscard]] bool breaks_wall_limits(const ZoneSolution& solution) const;
    [[nodiscard]] double min_metal_difference(const ZoneSolution& solution) const;

    const BundleInService& m_in_service;
    const SolvedCase& m_solved;
    bool m_has_vapour_outside;
    TwoPhaseSurface m_surface;
    const PerZone<double>& m_max_film;
    double m_max_area;
    std::optional<double> m_min_strength;
    /// Each step has an index into `m_needs`, which is -1 until the step is rated.
    std::vector<int> m_index_of_step;
    std::vector<Needs> m_needs;
};

/// Returns false if the coolant's viscosity rises so steeply with temperature that a higher
/// condensing coefficient, by warming the wall, could add to the area. The bounds then do not hold.
bool has_condenser_bounds(const Duty& duty);

}  // namespace hxopt::shell_and_tube
