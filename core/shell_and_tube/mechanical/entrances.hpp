#pragma once

#include "core/shell_and_tube/geometry/shell_nozzles.hpp"

namespace hxopt::shell_and_tube {

/// EntranceFluxes holds rho v^2, in Pa, in the free area between each shell nozzle and the bundle.
struct EntranceFluxes {
    double inlet;
    double outlet;
};

/// The free areas are TEMA's (RGP-RCB-4.62), for the bundle's `nozzle_clearances`.
EntranceFluxes entrance_fluxes(const SolvedCase& solved, const Bundle& bundle);

}  // namespace hxopt::shell_and_tube
