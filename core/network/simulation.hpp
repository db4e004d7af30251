#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/network/pinch.hpp"
#include "core/network/utility_paths.hpp"

namespace hxopt::network {

/// What an exchanger can do, whatever its inlet temperatures.
struct Capability {
    double area = 0.0;
    double u = 0.0;
    double effectiveness = 0.0;
};

/// The case of a unit between a match's two flows, with their constant properties and no
/// temperatures yet.
Case unit_case(const Network& network, const Flowsheet& sheet, const Match& match);

/// That case at a token duty: with constant properties, U and the pressure drops hold at any other.
SolvedCase at_token_duty(Case unit);

/// The share of its UA that a designed unit is credited with: the rest is its least overdesign.
double credited_share(const Network& network);

std::vector<Capability> capabilities(const Network& network, const Flowsheet& sheet);

struct ExchangerState {
    Capability capability;
    double duty = 0.0;
    PerSide<double> inlet;
    PerSide<double> outlet;
    std::optional<Rating> rating =
        std::nullopt;  ///< of a unit with a design, at these temperatures

    /// The smaller of the two end differences, as if in counterflow.
    [[nodiscard]] double approach() const {
        return std::min(inlet.hot - outlet.cold, outlet.hot - inlet.cold);
    }
};

struct Simulation {
    Flowsheet sheet;
    std::vector<double> temperatures = {};
    std::vector<ExchangerState> exchangers = {};
    Utilities utilities = {};
    std::vector<PinchTarget> targets = {};  ///< at 0, 10 and 20 K, and the file's minimum approach
    CompositeCurves composites = {};        ///< at that approach, or else at 10 K
    UtilityPaths paths = {};
    std::vector<std::vector<double>> sensitivities = {};  ///< [inlet][outlet]
    Notices notices = {};
};

/// Finds how hot each exchanger's streams get, if some stream's fouling is that of a named service
/// and so depends on its temperature. Adds a `not_converged` notice to the network for each
/// exchanger that, after these rounds, runs too hot for the fouling that it was given.
void settle_services(Network& network, int rounds = 5);

Simulation simulate(const Network& network);

}  // namespace hxopt::network
