#pragma once

#include <array>
#include <span>
#include <string_view>

#include "core/duty/solved_case.hpp"

namespace hxopt::plate {

struct Gasket {
    std::string_view name;
    /// A gasket fails above this temperature in operation, in degC (Garcia Sierra 2024).
    double hottest;
    /// Makers offer it for these design temperatures.
    Range rated;
    /// It resists the fluids of these classes (from memory and not checked).
    std::array<FluidClass, 4> resists;
};

std::span<const Gasket> gaskets();

/// Returns why this gasket cannot serve, or nothing if it can. A fluid that is known only by its
/// properties is taken to suit any gasket.
Message gasket_fault(const SolvedCase& solved, const Gasket& gasket);

/// Returns the first gasket that suits both fluids and the design temperatures, or null if none
/// does.
const Gasket* suitable_gasket(const SolvedCase& solved);

/// Returns the gasket of a design that states none. That is the suitable one, if the service is
/// screened and has one. Otherwise it is the first that stands the hot stream, or else the last.
const Gasket& usual_gasket(const SolvedCase& solved);

}  // namespace hxopt::plate
