#pragma once

#include <optional>
#include <string>

#include "core/base/constants.hpp"
#include "core/fluids/fluid.hpp"

namespace hxopt {

/// A pure compound, or a gas of fixed make-up, at any temperature in degC and absolute pressure.
class Substance {
public:
    struct Facts {
        std::string name;
        double molar_mass = 0.0;
        double critical_temperature = 0.0;
        double critical_pressure = 0.0;
        Range liquid;  ///< from melting to the hottest that is modelled; empty if none is
        Range gas;     ///< whatever the pressure; empty if none is modelled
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

    /// These three hold over the liquid's range. The liquid is saturated.
    [[nodiscard]] virtual double vapour_pressure(double temperature) const = 0;
    [[nodiscard]] virtual double latent_heat(double temperature) const = 0;
    [[nodiscard]] virtual Properties liquid(double temperature) const = 0;

    [[nodiscard]] virtual Properties gas(double temperature, double pressure) const = 0;

    /// The coldest gas that is modelled at this pressure: its dew point, where it has one.
    [[nodiscard]] virtual double coldest_gas(double pressure) const;

    /// Where each phase is as good as its source says.
    [[nodiscard]] virtual Range trusted_liquid() const { return {}; }
    [[nodiscard]] virtual Range trusted_gas(double /*pressure*/) const { return {}; }

    /// Empty if that lies outside the liquid's range.
    [[nodiscard]] std::optional<double> boiling_point(double pressure) const;

private:
    Facts m_facts;
};

/// Each throws InputError, with no field, if there is no such phase at this pressure.
Fluid liquid_of(const Substance& substance, double pressure);
Fluid gas_of(const Substance& substance, double pressure);

}  // namespace hxopt
