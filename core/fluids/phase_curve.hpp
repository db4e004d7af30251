#pragma once

#include <optional>
#include <vector>

#include "core/fluids/substance.hpp"

namespace hxopt {

/// Liquid and vapour in equilibrium. A phase that is absent has its properties at saturation.
struct PhaseState {
    double enthalpy = 0.0;  ///< J/kg, from any datum
    double temperature = 0.0;
    double vapour_fraction = 0.0;  ///< by mass; inert gas counts as vapour
    Properties liquid = {};
    Properties vapour = {};

    /// With no slip between the phases.
    [[nodiscard]] double density() const {
        return 1 / (vapour_fraction / vapour.density + (1 - vapour_fraction) / liquid.density);
    }
    /// As one fluid: that density, McAdams's viscosity, and the rest by mass.
    [[nodiscard]] Properties mixed() const;
};

/// A `share` of the way from one to the other.
PhaseState between(const PhaseState& from, const PhaseState& to, double share);

/// A fluid at one pressure, followed through its bubble and dew points. Everything is a function
/// of enthalpy, since a pure fluid boils at one temperature.
class PhaseCurve {
public:
    /// Throws InputError, with no field, if it has no boiling point at this pressure.
    PhaseCurve(const Substance& substance, double pressure);
    /// Straight between rows, which may come in any order. Throws InputError, with no field,
    /// unless temperature and vapour fraction rise with enthalpy.
    PhaseCurve(std::vector<PhaseState> rows, double pressure,
               std::optional<double> critical_pressure);

    [[nodiscard]] double pressure() const { return m_pressure; }
    [[nodiscard]] std::optional<double> critical_pressure() const { return m_critical_pressure; }
    /// Null for a table.
    [[nodiscard]] const Fluid* liquid() const { return m_liquid ? &*m_liquid : nullptr; }
    [[nodiscard]] const Fluid* vapour() const { return m_vapour ? &*m_vapour : nullptr; }

    [[nodiscard]] Range enthalpies() const { return m_enthalpies; }
    [[nodiscard]] Range temperatures() const;
    /// The enthalpies of the bubble and the dew point, or of a table's ends if it has none.
    [[nodiscard]] Range two_phase() const { return m_two_phase; }
    /// Dew less bubble point. A table that stops short of them is taken to run straight on.
    [[nodiscard]] double boiling_range() const;
    /// A mixture that boils over less than 1 K loses nothing if its phases part.
    [[nodiscard]] bool is_nearly_pure() const { return boiling_range() < 1.0; }

    /// Each takes a value on the curve. Where the temperature stands still it has many enthalpies.
    [[nodiscard]] PhaseState at(double enthalpy) const;
    [[nodiscard]] Range enthalpies_at(double temperature) const;
    /// That of the bubble point for 0, and of the dew point for 1. Empty beyond a table's rows.
    [[nodiscard]] std::optional<double> enthalpy_at_fraction(double vapour_fraction) const;

    /// Downwards from the one enthalpy to the other, so close that the curve is straight between.
    [[nodiscard]] std::vector<PhaseState> states_between(double higher, double lower) const;

private:
    /// Of a pure fluid, at or beyond its boiling point.
    [[nodiscard]] PhaseState one_phase_at(Phase phase, double temperature) const;

    std::vector<PhaseState> m_rows;  ///< by rising enthalpy
    std::optional<Fluid> m_liquid;
    std::optional<Fluid> m_vapour;
    double m_pressure;
    std::optional<double> m_critical_pressure;
    Range m_enthalpies;
    Range m_two_phase;
};

}  // namespace hxopt
