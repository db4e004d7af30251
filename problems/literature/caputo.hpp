#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>

#include "core/base/range.hpp"
#include "problems/search_space.hpp"

// This file states the three problems of Caputo, Pelagagge and Salini (2008), the field's usual
// benchmark. They keep their published faults, so they share no equation with our models, and
// design nothing real. docs/literature.md says where each equation and number was seen.
namespace hxopt::caputo {

struct Liquid {
    double mass_flow;
    double inlet;
    double outlet;
    double density;
    double specific_heat;
    double viscosity;
    double wall_viscosity;
    double conductivity;
    double fouling;
};

/// Holds the shell diameter, the tube outside diameter and the baffle spacing, in m.
using Sizes = std::array<double, 3>;

struct Outcome {
    double cost = 0.0;  ///< The cost is the price plus ten years' discounted pumping, in EUR.
    double tubes = 0.0;
    double length = 0.0;
    double u = 0.0;
    double tube_reynolds = 0.0;
    double tube_pressure_drop = 0.0;
    double shell_pressure_drop = 0.0;
};

struct Problem {
    std::string name;
    Liquid shell;  ///< The hot stream is in the shell.
    Liquid tube;
    double passes;
    bool is_square;
    double return_loss;  ///< Each tube pass loses this many velocity heads.
    double pump_efficiency = 0.7;
    double viscosity_exponent = 0.0;
    double min_reynolds = 0.0;
    std::array<Range, 3> bounds{{{0.1, 1.5}, {0.015, 0.051}, {0.05, 0.5}}};
    double needed_conductance = 0.0;  ///< The conductance is Q/(F LMTD), in W/K.

    [[nodiscard]] Outcome rate(const Sizes& sizes) const;
    [[nodiscard]] Sizes within_bounds(Sizes sizes) const;
};

/// Returns the problem named "caputo:1" to "caputo:3", followed by any of ":later", ":small_tubes"
/// and ":re2300". Returns nothing unless the name starts with "caputo:", and throws InputError if
/// the rest is wrong.
std::optional<Problem> problem_named(const std::string& name);

/// Returns the problem as a search space, which reports the cost as the total annual cost.
std::shared_ptr<const SearchSpace> space_of(const Problem& problem);

}  // namespace hxopt::caputo
