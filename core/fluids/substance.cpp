#include "core/fluids/substance.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/errors.hpp"
#include "core/base/roots.hpp"

namespace hxopt {
namespace {

Fluid fluid_of(const Substance& substance, Phase phase) {
    const Substance::Facts& facts = substance.facts();
    Fluid fluid;
    fluid.varies = true;
    fluid.when_hotter = Message::of("built-in ", facts.name,
                                    phase == Phase::gas ? " as a gas ends" : " as a liquid ends");
    fluid.source = phase == Phase::gas ? facts.gas_source : facts.liquid_source;
    fluid.is_typical = facts.is_typical;
    fluid.phase = phase;
    fluid.molar_mass = facts.molar_mass;
    fluid.substance = &substance;
    return fluid;
}

}  // namespace

std::optional<double> Substance::boiling_point(double pressure) const {
    const Range& range = m_facts.liquid;
    if (range.is_empty() || pressure <= vapour_pressure(range.min) ||
        pressure >= vapour_pressure(range.max))
        return std::nullopt;
    return find_root([&](double t) { return std::log(vapour_pressure(t) / pressure); }, range.min,
                     range.max);
}

double Substance::coldest_gas(double pressure) const {
    if (m_facts.liquid.is_empty() || pressure <= vapour_pressure(m_facts.liquid.min))
        return m_facts.gas.min;
    return boiling_point(pressure).value_or(m_facts.at_reduced(1.02));
}

Fluid liquid_of(const Substance& substance, double pressure) {
    const Substance::Facts& facts = substance.facts();
    if (facts.liquid.is_empty() || pressure <= substance.vapour_pressure(facts.liquid.min))
        throw InputError{"", facts.name,
                         text("has no built-in liquid at ", bar_absolute(pressure))};
    const auto boiling = substance.boiling_point(pressure);
    Fluid fluid = fluid_of(substance, Phase::liquid);
    fluid.at = [&substance](double t) { return substance.liquid(t); };
    fluid.temperatures = {facts.liquid.min, boiling.value_or(facts.liquid.max)};
    fluid.one_phase = {facts.liquid.min, boiling.value_or(unlimited)};
    fluid.trusted = substance.trusted_liquid();
    fluid.when_colder = Message::of(facts.name, " freezes");
    if (boiling)
        fluid.when_hotter = Message::of("as stated the stream is single-phase, and ", facts.name,
                                        " at ", bar_absolute(pressure), " boils");
    return fluid;
}

Fluid gas_of(const Substance& substance, double pressure) {
    const Substance::Facts& facts = substance.facts();
    const Range range{substance.coldest_gas(pressure), facts.gas.max};
    if (facts.gas.is_empty() || range.is_empty())
        throw InputError{"", facts.name,
                         text("has no built-in vapour at ", bar_absolute(pressure),
                              "; give its properties, or a table")};
    Fluid fluid = fluid_of(substance, Phase::gas);
    fluid.at = [&substance, pressure](double t) { return substance.gas(t, pressure); };
    fluid.temperatures = range;
    fluid.trusted = substance.trusted_gas(pressure);
    const bool condenses =
        substance.boiling_point(pressure) || (facts.liquid.is_empty() && range.min > facts.gas.min);
    fluid.ends_at_dew_point = condenses;
    fluid.when_colder = condenses
                            ? Message::of("as stated the stream is single-phase, and ", facts.name,
                                          " at ", bar_absolute(pressure), " condenses")
                            : Message::of("built-in ", facts.name, " as a gas starts");
    return fluid;
}

}  // namespace hxopt
