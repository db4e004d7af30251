#pragma once

#include "core/base/range.hpp"
#include "core/fluids/fluid.hpp"

namespace hxopt {

constexpr double laminar_tube_reynolds = 2300.0;
constexpr double turbulent_tube_reynolds = 1e4;
constexpr double highest_tube_reynolds = 5e6;
constexpr Range gnielinski_prandtl{0.5, 2000.0};

/// Darcy factor of a smooth tube. Petukhov (1970), for Re from 3000 to 5e6.
double petukhov_friction(double reynolds);

/// Gnielinski (1976), with a Darcy factor. Check: Re 1e4, Pr 5, Petukhov's factor gives 69.91.
double gnielinski_nusselt(double reynolds, double prandtl, double friction);

/// Mean Nu of thermally developing laminar flow at a uniform wall temperature. Hausen (1943).
double hausen_nusselt(double graetz);

/// Velocity heads lost at the tubes' entries, exits and returns, over all passes of one shell.
/// Serth (2007), as recalled; blended between the regimes like the friction.
double return_heads(int passes, bool has_bends, double reynolds);

/// Flow in one tube, in any regime. Between the laminar and turbulent laws, Nu (Re 2300 to 1e4)
/// and friction (2300 to 4000) are linear in Re, so that neither has a step.
class TubeFlow {
public:
    TubeFlow() = default;
    /// `spread` is how far ln(Re) reaches either way within the zone.
    TubeFlow(const Properties& fluid, double mass_flow, double bore, double spread = 0.0);

    [[nodiscard]] double reynolds() const { return m_reynolds; }
    [[nodiscard]] double friction() const { return m_friction; }
    [[nodiscard]] double velocity_head() const { return m_velocity_head; }

    /// Friction goes with (bulk viscosity / wall viscosity) to minus this power.
    [[nodiscard]] double viscosity_exponent() const { return m_viscosity_exponent; }

    /// Before the wall-viscosity correction.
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
