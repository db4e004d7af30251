#pragma once

#include <span>

#include "core/fluids/fluid.hpp"

namespace hxopt {

/// Returns the bores of standard-weight pipe from NPS 1/2 to 48, in m, ascending.
std::span<const double> standard_pipe_bores();

/// Returns rho v^2 of a flow through a round bore, in Pa.
double momentum_flux(double mass_flow, double density, double bore);

/// Returns the smallest of `bores` that keeps rho v^2 within `max_flux`, but none wider than
/// `widest`. If even the first bore is too wide, it is returned all the same.
double size_nozzle(std::span<const double> bores, double mass_flow, double density, double max_flux,
                   double widest);

/// An inlet nozzle and an outlet nozzle lose these numbers of velocity heads.
constexpr double inlet_heads = 1.0;
constexpr double outlet_heads = 0.5;

/// Returns the pressure drop of an inlet and an outlet nozzle together. It is the usual allowance
/// of 1.5 velocity heads from Re 4000, twice that up to Re 2300, and linear in between. The
/// doubling is not confirmed by any source.
/// Check: 10 kg/s of water, at 1000 kg/m3 and 1 mPa s, in a bore of 0.1 m gives 1215.9 Pa.
double nozzle_pressure_drop(double mass_flow, const Properties& fluid, double bore);

/// TEMA allows this rho v^2, in Pa, at a shell or bundle entrance.
constexpr double max_entrance_flux = 5953.0;

/// TEMA allows this rho v^2 in a channel's inlet, in Pa.
constexpr double max_channel_nozzle_flux = 8928.0;

}  // namespace hxopt
