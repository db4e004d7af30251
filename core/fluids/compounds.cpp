#include "core/fluids/compounds.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/real.hpp"
#include "core/base/roots.hpp"
#include "core/fluids/corresponding_states.hpp"
#include "core/fluids/water.hpp"

namespace hxopt {
namespace {

Substance::Facts facts_of(const Compound& row) {
    using Offer = Compound::Offer;
    constexpr Range none{unlimited, -unlimited};
    const std::string name{row.names.substr(0, row.names.find(','))};
    const bool has_liquid = row.offer == Offer::both || row.offer == Offer::liquid;
    const double hottest_liquid = std::min(0.95 * row.critical_kelvin - zero_celsius,
                                           row.offer == Offer::liquid ? 200.0 : unlimited);
    const auto source = [&](Phase phase) {
        return std::string{"corresponding states through recalled constants; "} +
               (row.offer == Offer::typical_gas ? "a typical make-up, and unchecked"
                : is_checked(name, phase)
                    ? "checked at a few points, to 2 % in density, 6 % in heat capacity and 12 % "
                      "in viscosity and conductivity"
                    : "unchecked");
    };
    return {name,
            row.grams_a_mole / 1e3,
            row.critical_kelvin - zero_celsius,
            1e5 * row.critical_bar,
            has_liquid ? Range{row.coldest_celsius, hottest_liquid} : none,
            row.offer == Offer::liquid
                ? none
                : Range{row.coldest_celsius, row.ideal_heats.back() > 0.0 ? 1200.0 : 550.0},
            source(Phase::liquid),
            source(Phase::gas),
            row.offer == Offer::typical_gas};
}

class AnchoredCompound final : public Substance {
public:
    explicit AnchoredCompound(const Compound& row)
        : Substance(facts_of(row)),
          m_row(row),
          m_compressibility(0.291 - 0.08 * row.acentric_factor) {
        if (facts().liquid.is_empty()) return;
        m_pinned_acentric = find_root(
            [&](double factor) {
                return estimates::log_reduced_pressure(reduced(row.boiling.celsius), factor) -
                       log_reduced(row.boiling);
            },
            -0.3, 1.5);
        if (const Compound::Saturation& second = row.second_point; second.kilopascals > 0.0)
            m_pressure_bend = std::log(1e3 * second.kilopascals / vapour_pressure(second.celsius)) /
                              bend_shape(second.celsius);
        const auto& [first, other] = row.liquid;
        m_compressibility = std::pow(facts().molar_mass / (first.density * ideal_critical_volume()),
                                     1 / (1 + rackett_power(first.celsius)));
        m_expansion = other.density > 0.0
                          ? std::log(first.density / other.density) /
                                (rackett_power(first.celsius) - rackett_power(other.celsius))
                          : -std::log(m_compressibility);
    }

    [[nodiscard]] double vapour_pressure(double temperature) const override {
        return facts().critical_pressure *
               std::exp(estimates::log_reduced_pressure(reduced(temperature), m_pinned_acentric) +
                        m_pressure_bend * bend_shape(temperature));
    }

    /// Returns the latent heat by Watson's law, whose exponent is 0.38. An alcohol below its
    /// boiling point has its own exponent, which takes the law through a second anchor.
    [[nodiscard]] double latent_heat(double temperature) const override {
        const Compound::Saturation& boiling = m_row.boiling;
        const Compound::Saturation& second = m_row.second_point;
        const auto distance = [&](double t) {
            return (1 - reduced(t)) / (1 - reduced(boiling.celsius));
        };
        const double exponent =
            second.latent_kilojoules > 0.0 && temperature < boiling.celsius
                ? std::log(second.latent_kilojoules / boiling.latent_kilojoules) /
                      std::log(distance(second.celsius))
                : 0.38;
        return 1e3 * boiling.latent_kilojoules * std::pow(distance(temperature), exponent);
    }

    /// Returns the saturated liquid. The density follows Rackett, the heat capacity Rowlinson and
    /// Bondi, the viscosity Andrade, and the conductivity Sato and Riedel.
    [[nodiscard]] Properties liquid(double temperature) const override {
        const Compound::Liquid& first = m_row.liquid.front();
        const auto heat = [&](double t) {
            return estimates::liquid_heat(m_row, t + zero_celsius) / facts().molar_mass;
        };
        const auto conduction = [&](double t) {
            return 3 + 20 * std::pow(1 - reduced(t), 2.0 / 3);
        };
        return {
            first.density *
                std::exp(m_expansion * (rackett_power(temperature) - rackett_power(first.celsius))),
            heat(temperature) + between_anchors(temperature,
                                                [&](const Compound::Liquid& at) {
                                                    return at.specific_heat - heat(at.celsius);
                                                }),
            liquid_viscosity(temperature),
            conduction(temperature) * between_anchors(temperature, [&](const Compound::Liquid& at) {
                return at.conductivity / conduction(at.celsius);
            })};
    }

    [[nodiscard]] Properties gas(double temperature, double pressure) const override {
        const double kelvin = temperature + zero_celsius;
        const estimates::RealGas real = estimates::real_gas(m_row, kelvin, pressure);
        const double dense = std::min(reduced_density(real), 2.0);
        const auto viscosity = [&](double t) {
            return estimates::dilute_viscosity(m_row, m_compressibility, t);
        };
        const auto conductivity = [&](double t) {
            return estimates::dilute_conductivity(m_row, t, viscosity(t));
        };
        return {real.moles_a_volume * facts().molar_mass,
                (estimates::ideal_heat(m_row, kelvin) + real.extra_heat) / facts().molar_mass,
                through_gas_anchors(kelvin, viscosity, &Compound::Gas::micropascal_seconds, 1e-6) +
                    estimates::dense_viscosity(m_row, dense),
                through_gas_anchors(kelvin, conductivity, &Compound::Gas::milliwatts, 1e-3) +
                    estimates::dense_conductivity(m_row, m_compressibility, dense)};
    }

    [[nodiscard]] double coldest_gas(double pressure) const override {
        return m_row.steam_share > 0.0 ? water_substance().coldest_gas(m_row.steam_share * pressure)
                                       : Substance::coldest_gas(pressure);
    }

    /// The liquid is trusted up to 0.75 of the critical temperature. It is not trusted far below
    /// the coldest viscosity anchor, since the viscosity curves upwards there.
    [[nodiscard]] Range trusted_liquid() const override {
        return {m_row.viscosities.front().celsius - 25,
                std::min(facts().at_reduced(0.75),
                         m_row.offer == Compound::Offer::liquid ? 130.0 : unlimited)};
    }

    /// The gas is trusted below half of the critical density. An alcohol's vapour is not trusted
    /// near its dew point, where it forms clusters that can triple its heat capacity.
    [[nodiscard]] Range trusted_gas(double pressure) const override {
        const double clustered = m_row.acentric_factor > 0.55 ? 50.0 : 0.0;
        const Range range{std::min(coldest_gas(pressure) + clustered, facts().gas.max),
                          facts().gas.max};
        const auto excess = [&](double t) {
            return reduced_density(estimates::real_gas(m_row, t + zero_celsius, pressure)) - 0.5;
        };
        if (excess(range.min) <= 0.0) return clustered > 0.0 ? at_least(range.min) : Range{};
        return at_least(excess(range.max) >= 0.0 ? range.max
                                                 : find_root(excess, range.min, range.max));
    }

private:
    [[nodiscard]] double reduced(double temperature) const {
        return (temperature + zero_celsius) / m_row.critical_kelvin;
    }

    [[nodiscard]] double log_reduced(const Compound::Saturation& point) const {
        return std::log(1e3 * point.kilopascals / facts().critical_pressure);
    }

    /// Returns the shape of the correction that takes the vapour pressure through a second anchor.
    /// It is 0 at the boiling point and at the critical point.
    [[nodiscard]] double bend_shape(double temperature) const {
        return (1 / reduced(temperature) - 1) *
               (1 / reduced(temperature) - 1 / reduced(m_row.boiling.celsius));
    }

    [[nodiscard]] double rackett_power(double temperature) const {
        return std::pow(1 - reduced(temperature), 2.0 / 7);
    }

    [[nodiscard]] double ideal_critical_volume() const {
        return gas_constant * m_row.critical_kelvin / facts().critical_pressure;
    }

    [[nodiscard]] double reduced_density(const estimates::RealGas& real) const {
        return real.moles_a_volume * m_compressibility * ideal_critical_volume();
    }

    /// Interpolates linearly between the two liquid anchors. The line runs on for half of their
    /// distance on either side, and is constant beyond that.
    template <class Value>
    [[nodiscard]] double between_anchors(double temperature, const Value& value_at) const {
        const auto& [first, second] = m_row.liquid;
        if (second.density == 0.0) return value_at(first);
        return std::lerp(
            value_at(first), value_at(second),
            std::clamp((temperature - first.celsius) / (second.celsius - first.celsius), -0.5,
                       1.5));
    }

    /// Returns the viscosity by Andrade's law, fitted between each anchor and the next.
    [[nodiscard]] double liquid_viscosity(double temperature) const {
        const auto& anchors = m_row.viscosities;
        std::size_t high = 1;
        while (high + 1 < anchors.size() && anchors[high + 1].centipoise > 0.0 &&
               anchors[high].celsius < temperature)
            ++high;
        return 1e-3 * andrade_viscosity({anchors[high - 1].celsius, anchors[high - 1].centipoise},
                                        {anchors[high].celsius, anchors[high].centipoise},
                                        temperature);
    }

    /// Returns the estimate, multiplied by the power law in temperature that takes it through the
    /// gas anchors.
    template <class Estimate>
    [[nodiscard]] double through_gas_anchors(double kelvin, const Estimate& estimate,
                                             double Compound::Gas::*value, double unit) const {
        const auto& [first, second] = m_row.gas;
        if (first.kelvin == 0.0) return estimate(kelvin);
        const double ratio = unit * first.*value / estimate(first.kelvin);
        const double exponent =
            second.kelvin == 0.0
                ? 0.0
                : std::log(unit * second.*value / estimate(second.kelvin) / ratio) /
                      std::log(second.kelvin / first.kelvin);
        return estimate(kelvin) * ratio * std::pow(kelvin / first.kelvin, exponent);
    }

    const Compound& m_row;
    double m_compressibility;  ///< Rackett's compressibility factor stands in for the critical one.
    double m_expansion = 0.0;
    double m_pinned_acentric = 0.0;
    double m_pressure_bend = 0.0;
};

}  // namespace

std::unique_ptr<const Substance> substance_from(const Compound& compound) {
    return std::make_unique<AnchoredCompound>(compound);
}

}  // namespace hxopt
