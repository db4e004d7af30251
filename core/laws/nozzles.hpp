#pragma once

#include <span>

#include "core/fluids/fluid.hpp"

namespace hxopt {

/// Bores of standard-weight pipe from NPS 1/2 to 48, in m, ascending.
std::span<const double> standard_pipe_bores();

/// rho*v^2 of a flow through a round bore, in Pa.
double momentum_flux(double mass_flow, double density, double bore);

/// The smallest of `bores` that keeps rho*v^2 within `max_flux`; failing that, the largest that
/// is no wider than `widest`; failing that, the smallest.
double size_nozzle(std::span<const double> bores, double mass_flow, double density, double max_flux,
                   double widest);

/// Velocity heads lost.
constexpr double inlet_heads = 1.0;
constexpr double outlet_heads = 0.5;

/// Of an inlet and an outlet together. Doubled in laminar nozzle flow
/// (unconfirmed), and blended from Re 2300 to 4000.
double nozzle_pressure_drop(double mass_flow, const Properties& fluid, double bore);

/// TEMA's bound on rho*v^2 at a shell or bundle entrance, in Pa.
constexpr double max_entrance_flux = 5953.0;

}  // namespace hxopt
