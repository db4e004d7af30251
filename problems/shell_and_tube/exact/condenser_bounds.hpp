#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/shell_and_tube/stages/two_phase_surface.hpp"

namespace hxopt::shell_and_tube {

/// Bounds on one unbaffled condenser, for bafflings that are known only by their shell side.
///
/// The area needed falls as any shell film rises, and rises with the pressure lost. So a baffling
/// needs no less than the same exchanger would with stronger films and no friction. Those ratings
/// are made for steps of `strength`, the share of the bank's best films, and are remembered.
class CondenserBounds {
public:
    /// `max_area` is the most that a feasible design may need.
    CondenserBounds(const UnbaffledExchanger& unbaffled, const PerZone<double>& max_film,
                    double max_area);

    /// With the best films. It also holds for the same bundle when longer, if it has no scale.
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

    /// Below this, no baffling does the duty. It is found when first asked for.
    [[nodiscard]] double min_strength();

    struct Least {
        double vapour_pressure_drop;  ///< over the surface
        double metal_temperature_difference;
    };

    /// If this baffling is feasible; empty if it cannot be.
    [[nodiscard]] std::optional<Least> least_of(ShellSideZones shell, double strength);

    /// Whether the wall boils the coolant, or freezes the condensate, whatever the baffles.
    [[nodiscard]] bool breaks_wall_limits() { return at_step(0).breaks_wall_limits; }

private:
    /// A rating with no friction.
    struct Needs {
        double area = 0.0;
        std::array<double, max_zones> zone_areas;
        std::array<double, max_zones>
            growth;  ///< of each, at the least, for each Pa lost before it
        double metal_temperature_difference = 0.0;
        bool breaks_wall_limits = false;
    };

    const Needs& at_step(std::size_t step);
    /// That of a stronger step, if it needs next to the same area: it is likelier to be known.
    const Needs& near_step(std::size_t step);

    /// Of a single-phase film, over the zones and whatever the wall's viscosity.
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
    std::vector<int> m_index_of_step;  ///< -1 until it is rated
    std::vector<Needs> m_needs;
};

/// False for a coolant whose viscosity rises so steeply with temperature that a better condensing
/// film, by warming the wall, could add to the area. The bounds then do not hold.
bool has_condenser_bounds(const Duty& duty);

}  // namespace hxopt::shell_and_tube
