#pragma once

#include "core/fluids/compound_table.hpp"

namespace hxopt::estimates {

// These functions estimate properties from a compound's constants. They follow Poling, Prausnitz
// and O'Connell (2001), from memory, and the published ranges were not checked. compounds.cpp sets
// the ranges in which they are used. Temperatures are in K, and heat capacities are in J/(mol K).

/// Returns ln(vapour pressure / critical pressure) by Ambrose and Walton, up to the critical point.
/// Check: 0.7 and 0.3 give -2.9934, as the definition of the acentric factor requires.
double log_reduced_pressure(double reduced_temperature, double acentric_factor);

/// Returns the ideal-gas heat capacity, by a polynomial through the compound's values. It never
/// falls below that of a rigid molecule, 4 R, or below the value at 300 K if that is lower.
double ideal_heat(const Compound& compound, double kelvin);

/// Returns the liquid's heat capacity by Rowlinson and Bondi. It diverges at the critical point.
/// Check: toluene at 425 K gives 201.0; Perry's Handbook has 201.0 too.
double liquid_heat(const Compound& compound, double kelvin);

struct RealGas {
    double moles_a_volume;
    double extra_heat;  ///< This is the heat capacity in excess of the ideal gas's.
};

/// Solves the equation of state of Peng and Robinson for its root of lowest density.
/// Check: nitrogen at 300 K and 10 MPa gives 4055 mol/m3, and an extra heat capacity of 4.683.
RealGas real_gas(const Compound& compound, double kelvin, double pressure);

/// Returns the viscosity of the gas at low pressure, by Lucas. `compressibility` is the critical
/// compressibility factor.
/// Check: nitrogen at 550 K gives 2.777e-5 Pa s; Perry's Handbook has 2.767e-5.
double dilute_viscosity(const Compound& compound, double compressibility, double kelvin);

/// Returns the conductivity of the gas at low pressure from its viscosity, by Chung.
/// Check: nitrogen at 550 K and 2.767e-5 Pa s gives 0.0423 W/(m K); Perry's Handbook has 0.0420.
double dilute_conductivity(const Compound& compound, double kelvin, double viscosity);

/// Returns the viscosity that density adds to the low-pressure value, by Jossi, Stiel and Thodos,
/// for reduced densities up to 2.
/// Check: nitrogen at a reduced density of 1 gives 1.069e-5 Pa s.
double dense_viscosity(const Compound& compound, double reduced_density);
/// Returns the conductivity that density adds to the low-pressure value, by Stiel and Thodos, for
/// reduced densities up to 2.
/// Check: nitrogen with a compressibility of 0.29 and a reduced density of 1 gives 0.02073 W/(m K).
double dense_conductivity(const Compound& compound, double compressibility, double reduced_density);

}  // namespace hxopt::estimates
