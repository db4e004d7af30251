#pragma once

#include "core/case/limits.hpp"
#include "core/duty/flow.hpp"
#include "core/laws/nozzles.hpp"

namespace hxopt {

/// Into a condenser's tubes, bundle or channels: 70 m/s under vacuum, 30 at 1 bar and 10 at high
/// pressure (Sinnott, as recalled), and no more than Mach 0.3.
double max_vapour_velocity(double pressure, double density);

/// What passes one connection of a stream that changes phase.
struct NozzleFlow {
    double mass_flow = 0.0;
    double density = 0.0;
    double usual_flux = 0.0;  ///< the rho v^2 that it is sized for

    [[nodiscard]] double flux(double bore) const;
    /// From standard pipe.
    [[nodiscard]] double usual_bore(double widest) const;
};

/// Of one of several exchangers in parallel. The outlet of a kettle is that of its vapour.
struct NozzleFlows {
    NozzleFlows(const Flow& flow, Side side, int parallel, const ModelOptions& model);

    [[nodiscard]] double inlet_loss(double bore) const {
        return inlet_heads * inlet.flux(bore) / 2;
    }
    [[nodiscard]] double outlet_loss(double bore) const {
        return outlet_heads * outlet.flux(bore) / 2;
    }

    /// TEMA's bound for a channel nozzle, and Mach 0.3.
    template <class Check>
    void check_flux(double inlet_bore, double outlet_bore, Side side, Check& check) const {
        check(side == Side::hot ? Limit::hot_connection_flux : Limit::cold_connection_flux,
              std::max(inlet.flux(inlet_bore), outlet.flux(outlet_bore)), -unlimited, max_flux);
    }

    NozzleFlow inlet;
    NozzleFlow outlet;
    double max_flux;
};

/// Saturated liquid must not flash, and drains by its own weight: about 0.7 m/s of water. That is
/// also within the 744 Pa that TEMA allows a boiling liquid with no impingement plate.
constexpr double saturated_liquid_flux = 500.0;

}  // namespace hxopt
