#pragma once

#include <span>

#include "core/duty/connections.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

/// The tables make room for a nozzle of about a third of the shell.
constexpr double tabled_nozzle_share = 0.35;

/// Through one inlet, and through the outlet, of one shell. The stream must change phase.
NozzleFlows nozzle_flows(const SolvedCase& solved, const Bundle& bundle, Side side);

/// Through one inlet of one shell.
inline double inlet_flow(const SolvedCase& solved, const Bundle& bundle, Side side) {
    return solved.flow(side).mass_flow / (bundle.parallel * bundle.paths(side));
}

/// As stated; or else sized for what leaves, if the stream changes phase; or else as fast as the
/// inlet, as far as the shell allows.
double outlet_bore(const SolvedCase& solved, const Bundle& bundle, Side side);

inline double inlet_bore(const Bundle& bundle, Side side) {
    return side == bundle.tube_side ? bundle.tube_nozzle : bundle.shell_nozzle;
}

/// What leaves one shell.
NozzleFlow shell_outflow(const SolvedCase& solved, const Bundle& bundle);

double shell_nozzle_flux(const SolvedCase& solved, const Bundle& bundle);

/// As stated, or else if the shell inlet is fast enough to need one or carries vapour to condense;
/// it leaves fewer tubes.
bool has_impingement_plate(const SolvedCase& solved, const Bundle& bundle);
bool needs_impingement_plate(const SolvedCase& solved, const Bundle& bundle);

/// Each picks from `bores`, given the bundle's shell, sides and shells in parallel. A lower
/// `wanted_flux` than the usual rho v^2 gives a wider nozzle, as far as the shell allows.
double size_shell_nozzle(const SolvedCase& solved, const Bundle& bundle,
                         std::span<const double> bores, double wanted_flux = unlimited);
double size_tube_nozzle(const SolvedCase& solved, const Bundle& bundle,
                        std::span<const double> bores, double wanted_flux = unlimited);

}  // namespace hxopt::shell_and_tube
