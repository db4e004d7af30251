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
    double slope = 0.0;  ///< The slope is taken against ln(heat flux).
};

/// A CondensingFilm is a film of condensate, and the gas over it. Coefficients and fluxes are on
/// the reference area.
struct CondensingFilm {
    double steady = 0.0;  ///< This film coefficient does not depend on the heat flux.
    /// This coefficient is a draining laminar film's at 1 W/m2. It falls with the cube root of the
    /// heat flux.
    double draining = 0.0;
    /// The film takes the larger of `steady` and the draining coefficient, or else the root of the
    /// sum of their squares.
    bool takes_larger = false;
    double most = unlimited;
    /// The gas's resistance is Z over its own film coefficient, by Silver (1947) and Bell and Ghaly
    /// (1973). It leaves out diffusion, and is trusted for condensing ranges up to about 30 K.
    /// Check: a Z of 0.072 and a gas at 150 W/m2K lower a film of 2000 W/m2K to 1020.4.
    double gas_resistance = 0.0;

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
    double nucleate = 0.0;  ///< This coefficient is the bundle's nucleate one at 1 W/m2.
    double boiling_range = 0.0;
    double convection = 0.0;
    double critical_flux = unlimited;  ///< No higher flux can pass, whatever the difference.

    [[nodiscard]] FilmResistance at(double heat_flux) const {
        const double mixture = boiling::mixture_factor(heat_flux, boiling_range);
        const double bubbles = nucleate * power(heat_flux, boiling::flux_exponent) * mixture;
        const double film = bubbles + convection;
        return {1 / film,
                -(boiling::flux_exponent - boiling::mixture_flux_exponent * (1 - mixture)) *
                    bubbles / square(film)};
    }
};

/// A ZoneSide is one stream in one zone, before any wall-viscosity correction. Its pressure drops
/// are as if the zone filled the exchanger.
struct ZoneSide {
    /// The resistance is that of a single-phase film. Under superheated vapour it is that of a dry
    /// wall.
    double resistance = 0.0;
    double friction_loss = 0.0;
    /// The wall-viscosity correction on the friction loss has this exponent.
    double friction_exponent = 0.0;
    double minor_loss = 0.0;

    [[nodiscard]] double drop() const { return friction_loss + minor_loss; }
};

struct SurfaceZone {
    PerSide<ZoneSide> sides;
    CondensingFilm condensing;  ///< Only a condensing or desuperheating zone uses this film.
};

/// A Surface is what an exchanger of any type offers a duty in which a stream changes phase.
struct Surface {
    PerZone<SurfaceZone> zones;
    std::optional<BoilingFilm> boiling;  ///< A boiling film replaces the cold side's resistances.
    double between_films = 0.0;
    /// The wall-viscosity correction on a film coefficient has this exponent.
    double wall_exponent = 0.0;
    /// A condensing stream loses this pressure before it meets the surface.
    double entry_loss = 0.0;
};

}  // namespace hxopt
