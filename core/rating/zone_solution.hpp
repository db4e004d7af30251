#pragma once

#include "core/duty/solved_case.hpp"
#include "core/rating/surface.hpp"

namespace hxopt {

struct SolvedZone {
    /// The conductance is the zone's heat over its temperature difference.
    double conductance = 0.0;
    /// The films are given as resistances. Where a wet wall is credited, the hot one is the
    /// resistance that gives the same flux.
    PerSide<double> films;
    double area = 0.0;        ///< The zone requires this area.
    double difference = 0.0;  ///< This temperature difference drives the zone.
    /// The saturation temperature has fallen by this many K at the zone's middle.
    double saturation_drop = 0.0;
    bool is_wet = false;  ///< Only a desuperheating zone's wall is marked as wet.
    /// The difference would drive this flux if there were no critical flux.
    double driven_flux = 0.0;
    /// Each weight is in proportion to the area that its stream passes in this zone.
    PerSide<double> drop_weight = {};
    /// Each factor corrects a stream's friction for the wall's viscosity.
    PerSide<double> friction_factor = {};
};

/// Losses says which pressure losses lower a condensing stream's saturation temperature. All of
/// them do in truth; the entry loss alone serves for a bound.
enum class Losses { all, entry_only };

/// A ZoneSolution gives the area that each zone needs, at the heat flux, wall temperature and
/// saturation temperature that the zones give one another. The area rises with every resistance and
/// with the pressure lost.
struct ZoneSolution {
    static constexpr int usual_max_rounds = 40;

    /// A profile whose F is 0 is solved as if F were 1. The solver gives up after `max_rounds`, or
    /// one round later if the area is then falling, and leaves `converged` false.
    ZoneSolution(const SolvedCase& solved, const Profile& profile, const Surface& surface,
                 Losses losses = Losses::all, int max_rounds = usual_max_rounds);

    /// Returns a profile with the same shares on both sides, for `complete_rating`.
    [[nodiscard]] Profile as_profile() const;
    [[nodiscard]] PerZone<PerSide<double>> zone_films() const;

    /// Returns the highest of the zones' heat fluxes, each on the area that it requires.
    [[nodiscard]] double highest_flux(const Duty& duty) const;
    /// Returns the highest flux that any zone would have if there were no critical flux.
    [[nodiscard]] double highest_driven_flux() const;

    PerZone<SolvedZone> zones;
    double area = 0.0;
    PerSide<double> films;  ///< The film resistances are means, weighted by conductance.
    /// The pressure drops cover the surface, with the zones stretched to fill the exchanger.
    PerSide<double> drop;
    /// The falling saturation temperature leaves this share of the mean difference.
    double driving_share = 1.0;
    /// The saturation temperature has fallen by this many K where the last of the vapour condenses.
    double saturation_drop = 0.0;
    /// The minimum approach is taken in counterflow, after the saturation temperature has fallen.
    double least_approach = unlimited;
    /// The areas have converged if the last round moved them by at most 1e-5 of their sum. The
    /// solver also stops short of that where the curves cross, as `least_approach` then shows.
    bool converged = false;
};

}  // namespace hxopt
