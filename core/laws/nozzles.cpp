#include "core/laws/nozzles.hpp"

#include <algorithm>
#include <array>

#include "core/base/constants.hpp"
#include "core/base/real.hpp"

namespace hxopt {

std::span<const double> standard_pipe_bores() {
    static constexpr std::array bores{0.0158, 0.0209, 0.0266, 0.0409, 0.0525, 0.0779, 0.1023,
                                      0.1541, 0.2027, 0.2545, 0.3048, 0.3366, 0.3874, 0.4382,
                                      0.4890, 0.5906, 0.7430, 0.8954, 1.0478, 1.2002};
    return bores;
}

double momentum_flux(double mass_flow, double density, double bore) {
    return square(mass_flow / circle_area(bore)) / density;
}

double size_nozzle(std::span<const double> bores, double mass_flow, double density, double max_flux,
                   double widest) {
    // `wanted` is the square of the minimum area that keeps within the flux.
    const double wanted = square(mass_flow) / (density * max_flux);
    double chosen = bores.front();
    for (const double bore : bores) {
        if (bore > widest) break;
        chosen = bore;
        if (square(circle_area(bore)) >= wanted) break;
    }
    return chosen;
}

double nozzle_pressure_drop(double mass_flow, const Properties& fluid, double bore) {
    const double reynolds = 4 * mass_flow / (pi * bore * fluid.viscosity);
    const double laminar_share = std::clamp((4000 - reynolds) / (4000 - 2300), 0.0, 1.0);
    return (1 + laminar_share) * (inlet_heads + outlet_heads) *
           momentum_flux(mass_flow, fluid.density, bore) / 2;
}

}  // namespace hxopt
