#include "core/duty/connections.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/real.hpp"
#include "core/laws/nozzles.hpp"

namespace hxopt {
namespace {

constexpr double max_mach = 0.3;

/// Returns rho v^2 at a Mach number. The speed of sound is taken as isothermal, which is its
/// minimum.
double flux_at_mach(double mach, double pressure) {
    return square(mach) * pressure;
}

}  // namespace

double max_vapour_velocity(double pressure, double density) {
    const double bars = std::clamp(pressure / 1e5, 0.1, 30.0);
    const double usual = bars < 1.0 ? 30 * std::pow(30.0 / 70, std::log10(bars))
                                    : 30 * std::pow(10.0 / 30, std::log(bars) / std::log(30.0));
    return std::min(usual, std::sqrt(flux_at_mach(max_mach, pressure) / density));
}

double NozzleFlow::flux(double bore) const {
    return momentum_flux(mass_flow, density, bore);
}

double NozzleFlow::usual_bore(double widest) const {
    return size_nozzle(standard_pipe_bores(), mass_flow, density, usual_flux, widest);
}

NozzleFlows::NozzleFlows(const Flow& flow, Side side, int parallel, const ModelOptions& model) {
    const PhaseChange& change = flow.change.value();
    const double mass_flow = flow.mass_flow / parallel;
    // The cap of 2 % on rho v^2 keeps a velocity head within 1 % of the pressure.
    const double for_vapour = std::min(model.nozzle_momentum_flux, 0.02 * change.pressure);
    const auto passing = [&](const PhaseState& state) {
        return NozzleFlow{mass_flow, state.density(),
                          std::lerp(std::min(saturated_liquid_flux, for_vapour), for_vapour,
                                    state.vapour_fraction)};
    };
    inlet = passing(change.inlet);
    outlet = side == Side::hot ? passing(change.outlet)
                               : NozzleFlow{mass_flow * change.outlet.vapour_fraction,
                                            change.outlet.vapour.density, for_vapour};
    max_flux = std::min(max_channel_nozzle_flux, flux_at_mach(max_mach, change.pressure));
}

}  // namespace hxopt
