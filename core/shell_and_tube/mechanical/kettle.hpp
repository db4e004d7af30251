#pragma once

#include "core/duty/solved_case.hpp"
#include "core/materials/metal.hpp"
#include "core/rating/surface.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

/// The wide part of a K shell, and the pool in it.
struct Kettle {
    Kettle(const SolvedCase& solved, const Bundle& bundle, double tube_length);

    double level;      ///< of the weir, above the bottom
    double mean_flux;  ///< over the whole area
    /// Sinnott's three rules: room above the liquid, a slow vapour at its surface, and a ratio to
    /// the bundle that rises with the flux.
    double min_diameter;
    double diameter;  ///< as stated, or else that, rounded up
    double length;    ///< with the overflow behind the weir
    double static_head;
    double critical_flux;  ///< of the bundle
    double allowed_flux;

    /// The mass that all of them have beyond plain shells round the same bundles.
    [[nodiscard]] Part extra_metal(const SolvedCase& solved, const Bundle& bundle,
                                   double tube_length) const;
};

/// Fb, within its cap.
double bundle_boiling_factor(const SolvedCase& solved, const Bundle& bundle);

BoilingFilm boiling_film(const SolvedCase& solved, const Bundle& bundle, const Kettle& kettle);

/// The fewest plates that keep to TEMA's span. Every tube rests on each.
Baffling usual_supports(const Bundle& bundle, double tube_length);

}  // namespace hxopt::shell_and_tube
