#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/network/pinch.hpp"
#include "core/network/utility_paths.hpp"

namespace hxopt::network {

/// A Capability is what an exchanger can do, whatever its inlet temperatures.
struct Capability {
    double area = 0.0;
    double u = 0.0;
    double effectiveness = 0.0;
};

/// Returns the case of a unit between a match's two flows, with their constant properties and no
/// temperatures yet.
Case unit_case(const Network& network, const Flowsheet& sheet, const Match& match);

/// Solves a case from `unit_case` at a token duty. Its properties are constant, so U and the
/// pressure drops hold at any other duty.
SolvedCase at_token_duty(Case unit);

/// Returns the share of its UA that a designed unit is credited with. The rest is its minimum
/// overdesign.
double credited_share(const Network& network);

std::vector<Capability> capabilities(const Network& network, const Flowsheet& sheet);

struct ExchangerState {
    Capability capability;
    double duty = 0.0;
    PerSide<double> inlet;
    PerSide<double> outlet;
    /// A unit that has a design is rated at these temperatures.
    std::optional<Rating> rating = std::nullopt;

    /// Returns the smaller of the two end differences, as if in counterflow.
    [[nodiscard]] double approach() const {
        return std::min(inlet.hot - outlet.cold, outlet.hot - inlet.cold);
    }
};

struct Simulation {
    Flowsheet sheet;
    std::vector<double> temperatures = {};
    std::vector<ExchangerState> exchangers = {};
    Utilities utilities = {};
    /// The targets are for approaches of 0, 10 and 20 K, and for the file's minimum approach.
    std::vector<PinchTarget> targets = {};
    /// The curves are set apart by the file's minimum approach, or else by 10 K.
    CompositeCurves composites = {};
    UtilityPaths paths = {};
    /// The sensitivities are indexed by the disturbed inlet, and then by the outlet.
    std::vector<std::vector<double>> sensitivities = {};
    Notices notices = {};
};

/// Finds how hot each exchanger's streams get, if some stream's fouling is that of a named service
/// and so depends on its temperature. Adds a `not_converged` notice to the network for each
/// exchanger that, after these rounds, runs too hot for the fouling that it was given.
void settle_services(Network& network, int rounds = 5);

Simulation simulate(const Network& network);

}  // namespace hxopt::network
