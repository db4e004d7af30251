#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/fluids/substance.hpp"

namespace hxopt {

/// Holds the values of a stream that decide the properties of a named fluid.
struct FluidState {
    double pressure = atmosphere;
    /// The temperature decides the phase, unless the phase is stated.
    std::optional<double> temperature = std::nullopt;
    std::optional<Phase> phase = std::nullopt;
    std::optional<double> mass_fraction = std::nullopt;
};

struct NamedFluid {
    std::vector<std::string> names;  ///< The fluid's own name comes first.
    std::string kind;                ///< This is a description, such as "liquid or gas".
    /// This function may throw an InputError that names no field.
    std::function<Fluid(const FluidState&)> make;
    bool takes_fraction = false;
    /// The solute's density at 20 degC converts a volume fraction to a mass fraction.
    std::optional<double> solute_density = std::nullopt;
    /// The substance is set if both the liquid and the vapour are built in.
    const Substance* substance = nullptr;
};

std::span<const NamedFluid> named_fluids();

/// Finds a fluid by name, ignoring letter case, spaces and hyphens. Throws an InputError that holds
/// only its rule if the name is unknown, or if several fluids share it. It never guesses, since a
/// near miss may well be another fluid.
const NamedFluid& fluid_named(const std::string& name);

}  // namespace hxopt
