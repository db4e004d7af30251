#pragma once

#include <optional>
#include <string>

#include "core/base/constants.hpp"
#include "core/fluids/fluid.hpp"

namespace hxopt {

/// Describes a pure compound, or a gas of fixed composition, at any temperature and pressure.
/// Temperatures are in degC, and pressures are absolute.
class Substance {
public:
    struct Facts {
        std::string name;
        double molar_mass = 0.0;
        double critical_temperature = 0.0;
        double critical_pressure = 0.0;
        /// The liquid is modelled over this range, which starts at the melting point. It is empty
        /// if no liquid is modelled.
        Range liquid;
        /// The gas is modelled over this range, which ignores the pressure. It is empty if no gas
        /// is modelled.
        Range gas;
        std::string liquid_source;
        std::string gas_source;

        bool is_typical = false;

        [[nodiscard]] double at_reduced(double share) const {
            return share * (critical_temperature + zero_celsius) - zero_celsius;
        }
    };

    explicit Substance(Facts facts) : m_facts(std::move(facts)) {}
    virtual ~Substance() = default;

    [[nodiscard]] const Facts& facts() const { return m_facts; }

    /// These three functions hold over the liquid's range. The liquid is saturated.
    [[nodiscard]] virtual double vapour_pressure(double temperature) const = 0;
    [[nodiscard]] virtual double latent_heat(double temperature) const = 0;
    [[nodiscard]] virtual Properties liquid(double temperature) const = 0;

    [[nodiscard]] virtual Properties gas(double temperature, double pressure) const = 0;

    /// Returns the lowest temperature at which the gas is modelled at this pressure. That is its
    /// dew point, if it has one.
    [[nodiscard]] virtual double coldest_gas(double pressure) const;

    /// These two functions return the temperatures at which a phase is as accurate as its source
    /// text says.
    [[nodiscard]] virtual Range trusted_liquid() const { return {}; }
    [[nodiscard]] virtual Range trusted_gas(double /*pressure*/) const { return {}; }

    /// Returns nothing if the boiling point lies outside the liquid's range.
    [[nodiscard]] std::optional<double> boiling_point(double pressure) const;

private:
    Facts m_facts;
};

/// Both functions throw an InputError that names no field if the substance has no such phase at
/// this pressure.
Fluid liquid_of(const Substance& substance, double pressure);
Fluid gas_of(const Substance& substance, double pressure);

}  // namespace hxopt
