#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>

#include "core/base/range.hpp"
#include "problems/search_space.hpp"

// The three problems of Caputo, Pelagagge and Salini (2008), the field's usual benchmark. They are
// stated with their faults, so they share no equation with our models, and design nothing real.
// docs/literature.md says where each equation and number was seen.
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

/// Shell diameter, tube outside diameter and baffle spacing, in m.
using Sizes = std::array<double, 3>;

struct Outcome {
    double cost = 0.0;  ///< EUR, discounted over ten years
    double tubes = 0.0;
    double length = 0.0;
    double u = 0.0;
    double tube_reynolds = 0.0;
    double tube_pressure_drop = 0.0;
    double shell_pressure_drop = 0.0;
};

struct Problem {
    std::string name;
    Liquid shell;  ///< the hot one
    Liquid tube;
    double passes;
    bool is_square;
    double return_loss;  ///< velocity heads in each pass
    double pump_efficiency = 0.7;
    double viscosity_exponent = 0.0;
    double min_reynolds = 0.0;
    std::array<Range, 3> bounds{{{0.1, 1.5}, {0.015, 0.051}, {0.05, 0.5}}};
    double needed_conductance = 0.0;  ///< Q/(F LMTD)

    [[nodiscard]] Outcome rate(const Sizes& sizes) const;
    [[nodiscard]] Sizes within_bounds(Sizes sizes) const;
};

/// For "caputo:1" to "caputo:3", each with any of ":later", ":small_tubes" and ":re2300". Empty
/// unless the name starts with "caputo:"; throws InputError if the rest is wrong.
std::optional<Problem> problem_named(const std::string& name);

/// The cost stands in the place of the total annual cost.
std::shared_ptr<const SearchSpace> space_of(const Problem& problem);

}  // namespace hxopt::caputo
