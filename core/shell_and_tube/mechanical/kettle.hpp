#pragma once

#include "core/duty/solved_case.hpp"
#include "core/materials/metal.hpp"
#include "core/rating/surface.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

/// A Kettle is the wide part of a shell that holds a boiling pool, together with that pool. Lengths
/// are in m, and heat fluxes are in W/m2 of outside area.
struct Kettle {
    Kettle(const SolvedCase& solved, const Bundle& bundle, double tube_length);

    double level;      ///< The level is the height of the weir above the kettle's bottom.
    double mean_flux;  ///< The mean flux is taken over the whole area.
    /// The minimum diameter meets Sinnott's three rules: 0.25 m of vapour space above the liquid, a
    /// vapour velocity at its surface below 0.2 sqrt(rho_l/rho_v - 1) m/s, and a ratio to the
    /// bundle diameter that rises with the flux. The square root and the ratios are from memory and
    /// not checked, and no range is known for the rules.
    /// Check: a bundle of 0.62 m in a port of 0.635 m, with little vapour and at 25.7 kW/m2, has a
    /// level of 0.70 m and needs 0.95 m.
    double min_diameter;
    /// The diameter is the stated one, or else the minimum rounded up to a multiple of 50 mm.
    double diameter;
    double length;  ///< The length includes the overflow behind the weir.
    double static_head;
    double critical_flux;  ///< The critical flux is that of the bundle, not of one tube.
    double allowed_flux;

    /// Returns the metal that all the kettles have beyond plain shells around the same bundles.
    [[nodiscard]] Part extra_metal(const SolvedCase& solved, const Bundle& bundle,
                                   double tube_length) const;
};

/// Returns Palen's bundle factor Fb, capped at the case's maximum.
double bundle_boiling_factor(const SolvedCase& solved, const Bundle& bundle);

/// Returns the pool's film coefficient by Palen's method. core/laws/boiling.hpp has its laws.
BoilingFilm boiling_film(const SolvedCase& solved, const Bundle& bundle, const Kettle& kettle);

/// Returns the fewest support plates that keep within TEMA's maximum span. Every tube rests on
/// every plate.
Baffling usual_supports(const Bundle& bundle, double tube_length);

}  // namespace hxopt::shell_and_tube
