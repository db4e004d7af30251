#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include "core/base/per_zone.hpp"
#include "core/base/real.hpp"
#include "core/base/side.hpp"
#include "core/laws/boiling.hpp"

namespace hxopt {

struct FilmResistance {
    double value = 0.0;
    double slope = 0.0;  ///< against ln(heat flux)
};

/// A film of condensate, and the gas over it. Coefficients and fluxes are on the reference area.
struct CondensingFilm {
    double steady = 0.0;        ///< the coefficient that does not depend on the heat flux
    double draining = 0.0;      ///< that of a laminar film that does, at 1 W/m2
    bool takes_larger = false;  ///< of those two; or else the root of their squares
    double most = unlimited;
    double gas_resistance = 0.0;  ///< Silver, Bell and Ghaly's Z / (the gas's own coefficient)

    [[nodiscard]] FilmResistance at(double heat_flux) const {
        const double drained = draining > 0.0 ? draining / std::cbrt(heat_flux) : 0.0;
        const double film =
            takes_larger ? std::max(steady, drained) : std::sqrt(square(steady) + square(drained));
        if (film >= most) return {1 / most + gas_resistance, 0.0};
        const double drained_share =
            takes_larger && drained < steady ? 0.0 : square(drained / film);
        return {1 / film + gas_resistance, drained_share / (3 * film)};
    }
};

struct BoilingFilm {
    double nucleate = 0.0;  ///< of the bundle, at 1 W/m2
    double boiling_range = 0.0;
    double convection = 0.0;
    double critical_flux = unlimited;  ///< no more can pass, whatever the difference

    [[nodiscard]] FilmResistance at(double heat_flux) const {
        const double mixture = boiling::mixture_factor(heat_flux, boiling_range);
        const double bubbles = nucleate * power(heat_flux, boiling::flux_exponent) * mixture;
        const double film = bubbles + convection;
        return {1 / film,
                -(boiling::flux_exponent - boiling::mixture_flux_exponent * (1 - mixture)) *
                    bubbles / square(film)};
    }
};

/// One stream in one zone, before any wall-viscosity correction. Drops are as if the zone filled
/// the exchanger.
struct ZoneSide {
    double resistance = 0.0;  ///< of a single-phase film; under superheated vapour, of a dry wall
    double friction_loss = 0.0;
    double friction_exponent = 0.0;  ///< of the wall-viscosity correction on that
    double minor_loss = 0.0;

    [[nodiscard]] double drop() const { return friction_loss + minor_loss; }
};

struct SurfaceZone {
    PerSide<ZoneSide> sides;
    CondensingFilm condensing;  ///< of a condensing or desuperheating zone
};

/// What an exchanger of any kind offers a duty in which a stream changes phase.
struct Surface {
    PerZone<SurfaceZone> zones;
    std::optional<BoilingFilm> boiling;  ///< in place of the cold side's resistances
    double between_films = 0.0;
    double wall_exponent = 0.0;  ///< of the wall-viscosity correction on a film
    double entry_loss = 0.0;     ///< of a condensing stream's pressure, before it meets the surface
};

}  // namespace hxopt
