#pragma once

#include "core/case/limits.hpp"
#include "core/duty/flow.hpp"
#include "core/laws/nozzles.hpp"

namespace hxopt {

/// Returns the maximum velocity into a condenser's tubes, bundle or channels. Sinnott gives 70 m/s
/// under vacuum, 30 near atmospheric and 10 at high pressure (from memory and not checked). hxopt
/// interpolates from 0.1 to 30 bar, holds the ends level, and allows no more than Mach 0.3.
/// Check: steam at 0.1, 1 and 30 bar gives 70, 30 and 10 m/s.
double max_vapour_velocity(double pressure, double density);

/// A NozzleFlow is what passes one connection of a stream that changes phase.
struct NozzleFlow {
    double mass_flow = 0.0;
    double density = 0.0;
    double usual_flux = 0.0;  ///< The nozzle is sized for this rho v^2.

    [[nodiscard]] double flux(double bore) const;
    /// Returns the bore of standard pipe that keeps within the usual flux, but none wider than
    /// `widest`.
    [[nodiscard]] double usual_bore(double widest) const;
};

/// NozzleFlows holds the inlet and outlet flows of one of several exchangers in parallel. The
/// outlet of a kettle is that of its vapour.
struct NozzleFlows {
    NozzleFlows(const Flow& flow, Side side, int parallel, const ModelOptions& model);

    [[nodiscard]] double inlet_loss(double bore) const {
        return inlet_heads * inlet.flux(bore) / 2;
    }
    [[nodiscard]] double outlet_loss(double bore) const {
        return outlet_heads * outlet.flux(bore) / 2;
    }

    /// Checks the larger rho v^2 against TEMA's bound for a channel nozzle, and against Mach 0.3.
    template <class Check>
    void check_flux(double inlet_bore, double outlet_bore, Side side, Check& check) const {
        check(side == Side::hot ? Limit::hot_connection_flux : Limit::cold_connection_flux,
              std::max(inlet.flux(inlet_bore), outlet.flux(outlet_bore)), -unlimited, max_flux);
    }

    NozzleFlow inlet;
    NozzleFlow outlet;
    double max_flux;
};

/// Saturated liquid must not flash, and drains by its own weight, so its nozzle is sized for this
/// rho v^2: about 0.7 m/s of water. That is also within the 744 Pa that TEMA allows a boiling
/// liquid with no impingement plate.
constexpr double saturated_liquid_flux = 500.0;

}  // namespace hxopt
