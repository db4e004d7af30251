#pragma once

#include "core/base/range.hpp"
#include "core/fluids/fluid.hpp"

namespace hxopt {

/// Sieder and Tate correct a liquid's film coefficient by (bulk viscosity / wall viscosity) to this
/// power.
constexpr double sieder_tate = 0.14;
/// Laminar friction falls with the same ratio to this power.
constexpr double laminar_viscosity_exponent = 0.25;

constexpr double laminar_tube_reynolds = 2300.0;
constexpr double turbulent_tube_reynolds = 1e4;
constexpr double highest_tube_reynolds = 5e6;
constexpr Range gnielinski_prandtl{0.5, 2000.0};

/// Returns the Darcy friction factor of a smooth tube, by Petukhov (1970). It holds for Re from
/// 3000 to 5e6. Check: Re 1e4 gives 0.03148.
double petukhov_friction(double reynolds);

/// Returns the Nusselt number of turbulent flow in a tube, by Gnielinski (1976). `friction` is a
/// Darcy factor. It holds for Re from 3000 to 5e6 and Pr from 0.5 to 2000.
/// Check: Re 1e4, Pr 5 and Petukhov's factor give 69.91.
double gnielinski_nusselt(double reynolds, double prandtl, double friction);

/// Returns the mean Nusselt number of thermally developing flow at a uniform wall temperature, by
/// Hausen (1943). `graetz` is Re Pr bore/length. It holds for laminar flow, up to Re 2300.
/// Check: a Graetz number of 1000 gives 17.02.
double hausen_nusselt(double graetz);

/// Returns the velocity heads lost at the tubes' entries, exits and returns, over all passes of one
/// shell. The values are Serth's (2007), from memory and not checked. They are laminar up to Re
/// 2300, turbulent from 4000, and linear in between.
/// Check: four passes at Re 1e4 give 6.5 in straight tubes and 4.9 in U-tubes.
double return_heads(int passes, bool has_bends, double reynolds);

/// TubeFlow describes the flow in one tube, in any regime. Nu is linear in Re from 2300 to 1e4, and
/// the friction factor from 2300 to 4000, so that neither has a step between its laminar and
/// turbulent correlations.
class TubeFlow {
public:
    TubeFlow() = default;
    /// `spread` is how far ln(Re) reaches either way within the zone.
    TubeFlow(const Properties& fluid, double mass_flow, double bore, double spread = 0.0);

    [[nodiscard]] double reynolds() const { return m_reynolds; }
    [[nodiscard]] double friction() const { return m_friction; }
    [[nodiscard]] double velocity_head() const { return m_velocity_head; }

    /// The friction factor goes with (bulk viscosity / wall viscosity) to minus this power.
    [[nodiscard]] double viscosity_exponent() const { return m_viscosity_exponent; }

    /// The Nusselt number and the film coefficient are not yet corrected for the wall's viscosity.
    [[nodiscard]] double nusselt(double tube_length) const;
    [[nodiscard]] double film(double tube_length) const {
        return nusselt(tube_length) * m_film_per_nusselt;
    }

private:
    double m_reynolds = 0.0;
    double m_friction = 0.0;
    double m_velocity_head = 0.0;
    double m_viscosity_exponent = 0.0;
    double m_turbulent_share = 0.0;
    double m_turbulent_nusselt = 0.0;
    double m_graetz_length = 0.0;
    double m_film_per_nusselt = 0.0;
    double m_spread = 0.0;
};

}  // namespace hxopt
