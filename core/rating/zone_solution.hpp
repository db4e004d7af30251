#pragma once

#include "core/duty/solved_case.hpp"
#include "core/rating/surface.hpp"

namespace hxopt {

struct SolvedZone {
    double conductance = 0.0;  ///< its heat over its temperature difference
    PerSide<double>
        films;  ///< resistances; under a wet wall's credit, the hot one that gives the same flux
    double area = 0.0;             ///< required
    double difference = 0.0;       ///< that drives it
    double saturation_drop = 0.0;  ///< in K, at its middle
    bool is_wet = false;           ///< of a desuperheating zone
    double driven_flux = 0.0;      ///< what its difference would pass, were there no critical flux
    PerSide<double> drop_weight = {};  ///< in proportion to the area that each stream passes in it
    PerSide<double> friction_factor = {};  ///< for the wall's viscosity
};

/// Whether the friction of a condensing stream lowers its saturation temperature, as it does; or
/// only its entry loss, for a bound.
enum class Losses { all, entry_only };

/// The area that each zone needs, at the heat flux, wall temperature and saturation temperature
/// that the zones give one another. It rises with every resistance and with the pressure lost.
struct ZoneSolution {
    static constexpr int usual_max_rounds = 40;

    /// A profile whose F is 0 is solved as if F were 1. The solver gives up after `max_rounds`, or
    /// one round later if the area is then falling, and leaves `converged` false.
    ZoneSolution(const SolvedCase& solved, const Profile& profile, const Surface& surface,
                 Losses losses = Losses::all, int max_rounds = usual_max_rounds);

    /// The same shares on both sides, for `complete_rating`.
    [[nodiscard]] Profile as_profile() const;
    [[nodiscard]] PerZone<PerSide<double>> zone_films() const;

    /// Over the area that is required, and were there no critical flux.
    [[nodiscard]] double highest_flux(const Duty& duty) const;
    [[nodiscard]] double highest_driven_flux() const;

    PerZone<SolvedZone> zones;
    double area = 0.0;
    PerSide<double> films;  ///< means by conductance
    PerSide<double> drop;   ///< over the surface, with the zones stretched to fill the exchanger
    double driving_share =
        1.0;  ///< what the falling saturation temperature leaves of the mean difference
    double saturation_drop = 0.0;       ///< in K, where the last of the vapour condenses
    double least_approach = unlimited;  ///< in counterflow, after that fall
    /// The areas have converged if the last round moved them by at most 1e-5 of their sum. The
    /// solver also stops short of that where the curves cross, as `least_approach` then shows.
    bool converged = false;
};

}  // namespace hxopt
