#pragma once

#include <span>

#include "core/duty/connections.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

/// The tube-count tables leave space for a nozzle of about a third of the shell diameter.
constexpr double tabled_nozzle_share = 0.35;

/// Returns the flows through one inlet and through the outlet of one shell. The stream must change
/// phase.
NozzleFlows nozzle_flows(const SolvedCase& solved, const Bundle& bundle, Side side);

/// Returns the mass flow through one inlet of one shell.
inline double inlet_flow(const SolvedCase& solved, const Bundle& bundle, Side side) {
    return solved.flow(side).mass_flow / (bundle.parallel * bundle.paths(side));
}

/// Returns the stated bore, if there is one. Otherwise the outlet of a stream that changes phase is
/// sized for what leaves, and any other is sized for the inlet's velocity, as far as the shell
/// diameter allows.
double outlet_bore(const SolvedCase& solved, const Bundle& bundle, Side side);

inline double inlet_bore(const Bundle& bundle, Side side) {
    return side == bundle.tube_side ? bundle.tube_nozzle : bundle.shell_nozzle;
}

/// Returns the flow through the shell outlet of one shell.
NozzleFlow shell_outflow(const SolvedCase& solved, const Bundle& bundle);

/// Returns rho v^2 in one shell inlet, in Pa.
double shell_nozzle_flux(const SolvedCase& solved, const Bundle& bundle);

/// A bundle has an impingement plate if the design states one, or by default if it needs one. It
/// needs one if the shell inlet is too fast or carries a vapour that condenses. The plate leaves
/// space for fewer tubes.
bool has_impingement_plate(const SolvedCase& solved, const Bundle& bundle);
bool needs_impingement_plate(const SolvedCase& solved, const Bundle& bundle);

/// Each picks the usual inlet from `bores`, given the bundle's shell, sides and shells in parallel.
double size_shell_nozzle(const SolvedCase& solved, const Bundle& bundle,
                         std::span<const double> bores);
double size_tube_nozzle(const SolvedCase& solved, const Bundle& bundle,
                        std::span<const double> bores);

/// Returns the pressure lost in one side's inlets and outlet, for one shell.
double nozzle_loss(const SolvedCase& solved, const Bundle& bundle, Side side);

/// Returns the widest inlet that a shell usually takes on this side.
double widest_nozzle(const Bundle& bundle, Side side);

}  // namespace hxopt::shell_and_tube
