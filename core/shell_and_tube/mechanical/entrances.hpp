#pragma once

#include "core/shell_and_tube/geometry/shell_nozzles.hpp"

namespace hxopt::shell_and_tube {

/// rho v^2 in the free area between each shell nozzle and the bundle.
struct EntranceFluxes {
    double inlet;
    double outlet;
};

/// From the bundle's `rooms`.
EntranceFluxes entrance_fluxes(const SolvedCase& solved, const Bundle& bundle);

}  // namespace hxopt::shell_and_tube
