#pragma once

#include <optional>
#include <vector>

#include "core/fluids/substance.hpp"

namespace hxopt {

/// Describes liquid and vapour in equilibrium. An absent phase has its properties at saturation.
struct PhaseState {
    double enthalpy = 0.0;  ///< The enthalpy is in J/kg, from any datum.
    double temperature = 0.0;
    double vapour_fraction = 0.0;  ///< The fraction is by mass, and inert gas counts as vapour.
    Properties liquid = {};
    Properties vapour = {};

    /// Returns the homogeneous density, which assumes no slip between the phases.
    [[nodiscard]] double density() const {
        return 1 / (vapour_fraction / vapour.density + (1 - vapour_fraction) / liquid.density);
    }
    /// Returns the properties of the two phases as one fluid: the homogeneous density, McAdams's
    /// viscosity, and the mass-weighted means of the other two.
    [[nodiscard]] Properties mixed() const;
};

/// Interpolates linearly. A `share` of 0 gives `from`, and 1 gives `to`.
PhaseState between(const PhaseState& from, const PhaseState& to, double share);

/// Follows a fluid at one pressure through its bubble and dew points. Everything is a function of
/// enthalpy, since a pure fluid boils at one temperature.
class PhaseCurve {
public:
    /// Throws an InputError that names no field if the substance has no boiling point at this
    /// pressure.
    PhaseCurve(const Substance& substance, double pressure);
    /// Makes a curve that is straight between the rows, which may come in any order. Throws an
    /// InputError that names no field unless temperature and vapour fraction rise with enthalpy.
    PhaseCurve(std::vector<PhaseState> rows, double pressure,
               std::optional<double> critical_pressure);

    [[nodiscard]] double pressure() const { return m_pressure; }
    [[nodiscard]] std::optional<double> critical_pressure() const { return m_critical_pressure; }
    /// These two functions return null if the curve was made from a table.
    [[nodiscard]] const Fluid* liquid() const { return m_liquid ? &*m_liquid : nullptr; }
    [[nodiscard]] const Fluid* vapour() const { return m_vapour ? &*m_vapour : nullptr; }

    [[nodiscard]] Range enthalpies() const { return m_enthalpies; }
    [[nodiscard]] Range temperatures() const;
    /// Returns the enthalpies of the bubble point and the dew point. A table's end stands in for a
    /// point that the table does not reach.
    [[nodiscard]] Range two_phase() const { return m_two_phase; }
    /// Returns the dew point minus the bubble point, in K. A table that stops short of them is
    /// extrapolated linearly in the vapour fraction.
    [[nodiscard]] double boiling_range() const;
    /// A mixture that boils over less than 1 K loses nothing if its phases separate.
    [[nodiscard]] bool is_nearly_pure() const { return boiling_range() < 1.0; }

    /// The argument of each of these two functions must lie on the curve. One temperature has a
    /// range of enthalpies where the fluid boils at constant temperature.
    [[nodiscard]] PhaseState at(double enthalpy) const;
    [[nodiscard]] Range enthalpies_at(double temperature) const;
    /// Returns the enthalpy at a vapour fraction: 0 gives the bubble point, and 1 the dew point.
    /// Returns nothing for a fraction beyond a table's rows.
    [[nodiscard]] std::optional<double> enthalpy_at_fraction(double vapour_fraction) const;

    /// Returns states from the higher enthalpy down to the lower, so closely spaced that the curve
    /// is straight between them.
    [[nodiscard]] std::vector<PhaseState> states_between(double higher, double lower) const;

private:
    /// Returns the state of a pure fluid as one phase, at or beyond its boiling point.
    [[nodiscard]] PhaseState one_phase_at(Phase phase, double temperature) const;

    std::vector<PhaseState> m_rows;  ///< The rows are sorted by rising enthalpy.
    std::optional<Fluid> m_liquid;
    std::optional<Fluid> m_vapour;
    double m_pressure;
    std::optional<double> m_critical_pressure;
    Range m_enthalpies;
    Range m_two_phase;
};

}  // namespace hxopt
