#pragma once

#include "core/duty/solved_case.hpp"
#include "core/materials/metal.hpp"
#include "core/rating/surface.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

/// Returns the surface tension in N/m by a simplified law of Brock and Bird. Temperatures are in
/// degC.
/// Check: propane at -37 degC gives 15.11 mN/m.
double surface_tension(double temperature, double critical_temperature, double critical_pressure);

/// Returns the vapour space, in m3, in which the drops settle from this flow of vapour. It follows
/// Palen and Small, from memory and not checked.
/// Check: 5 kg/s, densities of 575 and 3 kg/m3, and 15 mN/m give 4.036 m3.
double dome_volume_for(double vapour_flow, double liquid_density, double vapour_density,
                       double tension);

/// Returns the number of vapour outlets, and of feeds, that spreads the flow along a kettle (from
/// memory and not checked).
/// Check: tubes of 6.096 m in a bundle of 0.55 m need 3.
int kettle_nozzles_for(double tube_length, double bundle_diameter);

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
    /// The diameter is the stated one, or else the minimum rounded up to a multiple of 50 mm. Where
    /// the service is screened, that is widened for the vapour space, up to three bundle diameters.
    double diameter;
    /// This is the vapour space over the heated length, as a share of what the vapour needs.
    double dome_share;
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
