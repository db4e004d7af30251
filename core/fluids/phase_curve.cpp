#include "core/fluids/phase_curve.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/errors.hpp"
#include "core/base/roots.hpp"
#include "core/fluids/water.hpp"

namespace hxopt {
namespace {

void check_rise(const PhaseState& lower, const PhaseState& higher) {
    const auto refuse = [&](const char* rule) {
        throw InputError{
            "", "",
            text("from the row at ", degrees(lower.temperature), " and vapour fraction ",
                 lower.vapour_fraction, " to that at ", degrees(higher.temperature), " and ",
                 higher.vapour_fraction, ", ", rule)};
    };
    if (!(higher.enthalpy > lower.enthalpy)) refuse("the heat must change");
    if (higher.temperature < lower.temperature)
        refuse("the temperature falls as heat is added; give the curve at one pressure");
    if (higher.vapour_fraction < lower.vapour_fraction)
        refuse("the vapour fraction falls as heat is added");
    if (higher.vapour_fraction == lower.vapour_fraction && higher.temperature == lower.temperature)
        refuse("heat is added and nothing changes");
}

/// Returns the range of enthalpies at which a column has this value. The column must never fall.
Range enthalpies_where(const std::vector<PhaseState>& rows, double PhaseState::*column,
                       double value) {
    Range found{unlimited, -unlimited};
    const auto add = [&](double enthalpy) {
        found = {std::min(found.min, enthalpy), std::max(found.max, enthalpy)};
    };
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (rows[i].*column == value) add(rows[i].enthalpy);
        if (i > 0 && rows[i - 1].*column < value && value < rows[i].*column)
            add(std::lerp(rows[i - 1].enthalpy, rows[i].enthalpy,
                          (value - rows[i - 1].*column) / (rows[i].*column - rows[i - 1].*column)));
    }
    return found;
}

}  // namespace

Properties PhaseState::mixed() const {
    if (vapour_fraction == 0.0) return liquid;
    if (vapour_fraction == 1.0) return vapour;
    return {density(), std::lerp(liquid.specific_heat, vapour.specific_heat, vapour_fraction),
            1 / std::lerp(1 / liquid.viscosity, 1 / vapour.viscosity, vapour_fraction),
            std::lerp(liquid.conductivity, vapour.conductivity, vapour_fraction)};
}

PhaseState between(const PhaseState& from, const PhaseState& to, double share) {
    PhaseState state;
    for (const auto value :
         {&PhaseState::enthalpy, &PhaseState::temperature, &PhaseState::vapour_fraction})
        state.*value = std::lerp(from.*value, to.*value, share);
    for (const auto property : all_properties) {
        state.liquid.*property = std::lerp(from.liquid.*property, to.liquid.*property, share);
        state.vapour.*property = std::lerp(from.vapour.*property, to.vapour.*property, share);
    }
    return state;
}

PhaseCurve::PhaseCurve(const Substance& substance, double pressure)
    : m_pressure(pressure), m_critical_pressure(substance.facts().critical_pressure) {
    const Substance::Facts& facts = substance.facts();
    const auto boiling = substance.boiling_point(pressure);
    if (!boiling)
        throw InputError{"", "",
                         text("built-in ", facts.name, " boils and condenses only between ",
                              bar_absolute(substance.vapour_pressure(facts.liquid.min)), " and ",
                              bar_absolute(substance.vapour_pressure(facts.liquid.max)))};
    m_liquid = liquid_of(substance, pressure);
    if (&substance == &water_substance()) {
        if (Fluid compressed = water(pressure); compressed.one_phase.max < unlimited)
            m_liquid = std::move(compressed);
        m_liquid->is_aqueous = true;
    }
    m_liquid->temperatures.max = *boiling;
    m_vapour = gas_of(substance, pressure);
    const PhaseState bubble{0.0, *boiling, 0.0, m_liquid->at(*boiling), m_vapour->at(*boiling)};
    m_rows = {bubble,
              {substance.latent_heat(*boiling), *boiling, 1.0, bubble.liquid, bubble.vapour}};
    m_two_phase = {0.0, m_rows.back().enthalpy};
    m_enthalpies = {one_phase_at(Phase::liquid, m_liquid->temperatures.min).enthalpy,
                    one_phase_at(Phase::gas, m_vapour->temperatures.max).enthalpy};
}

PhaseCurve::PhaseCurve(std::vector<PhaseState> rows, double pressure,
                       std::optional<double> critical_pressure)
    : m_rows(std::move(rows)), m_pressure(pressure), m_critical_pressure(critical_pressure) {
    std::ranges::stable_sort(m_rows, {}, &PhaseState::enthalpy);
    // A simulator prints a dew or bubble point twice if one of its steps falls there.
    const auto repeats = [](const PhaseState& first, const PhaseState& second) {
        return first.enthalpy == second.enthalpy && first.temperature == second.temperature &&
               first.vapour_fraction == second.vapour_fraction;
    };
    m_rows.erase(std::unique(m_rows.begin(), m_rows.end(), repeats), m_rows.end());
    if (m_rows.size() < 2) throw InputError{"", "", "needs at least two different rows"};
    for (std::size_t i = 1; i < m_rows.size(); ++i) check_rise(m_rows[i - 1], m_rows[i]);
    m_enthalpies = m_two_phase = {m_rows.front().enthalpy, m_rows.back().enthalpy};
    for (const PhaseState& row : m_rows) {
        if (row.vapour_fraction == 0.0) m_two_phase.min = row.enthalpy;
        if (row.vapour_fraction == 1.0) m_two_phase.max = std::min(m_two_phase.max, row.enthalpy);
    }
    if (m_rows.front().vapour_fraction == m_rows.back().vapour_fraction)
        throw InputError{"", "",
                         "has one vapour fraction throughout; for one phase, use fluid.table"};
}

Range PhaseCurve::temperatures() const {
    return m_liquid && m_vapour ? Range{m_liquid->temperatures.min, m_vapour->temperatures.max}
                                : Range{m_rows.front().temperature, m_rows.back().temperature};
}

double PhaseCurve::boiling_range() const {
    const PhaseState bubble = at(m_two_phase.min);
    const PhaseState dew = at(m_two_phase.max);
    return (dew.temperature - bubble.temperature) / (dew.vapour_fraction - bubble.vapour_fraction);
}

PhaseState PhaseCurve::one_phase_at(Phase phase, double temperature) const {
    const bool is_gas = phase == Phase::gas;
    const Fluid& fluid = is_gas ? m_vapour.value() : m_liquid.value();
    PhaseState state = is_gas ? m_rows.back() : m_rows.front();
    state.enthalpy += (temperature - state.temperature) *
                      fluid.mean_specific_heat(state.temperature, temperature);
    state.temperature = temperature;
    (is_gas ? state.vapour : state.liquid) = fluid.at(temperature);
    return state;
}

PhaseState PhaseCurve::at(double enthalpy) const {
    // A heat balance may miss a dew or bubble point by its rounding.
    const double rounding = 1e-11 * (m_two_phase.max - m_two_phase.min);
    for (const double point : {m_two_phase.min, m_two_phase.max})
        if (std::abs(enthalpy - point) < rounding) enthalpy = point;
    enthalpy = std::clamp(enthalpy, m_enthalpies.min, m_enthalpies.max);
    if (m_liquid && !m_two_phase.contains(enthalpy)) {
        const Phase phase = enthalpy > m_two_phase.max ? Phase::gas : Phase::liquid;
        const Range& range = (phase == Phase::gas ? vapour() : liquid())->temperatures;
        PhaseState state = one_phase_at(
            phase, find_root([&](double t) { return one_phase_at(phase, t).enthalpy - enthalpy; },
                             range.min, range.max));
        state.enthalpy = enthalpy;
        return state;
    }
    const auto above =
        std::partition_point(m_rows.begin() + 1, m_rows.end() - 1,
                             [&](const PhaseState& row) { return row.enthalpy < enthalpy; });
    const PhaseState& below = *(above - 1);
    return between(below, *above, (enthalpy - below.enthalpy) / (above->enthalpy - below.enthalpy));
}

Range PhaseCurve::enthalpies_at(double temperature) const {
    const double boiling = m_rows.front().temperature;
    if (!m_liquid || temperature == boiling)
        return enthalpies_where(m_rows, &PhaseState::temperature, temperature);
    const double enthalpy =
        one_phase_at(temperature > boiling ? Phase::gas : Phase::liquid, temperature).enthalpy;
    return {enthalpy, enthalpy};
}

std::optional<double> PhaseCurve::enthalpy_at_fraction(double vapour_fraction) const {
    const Range found = enthalpies_where(m_rows, &PhaseState::vapour_fraction, vapour_fraction);
    if (found.is_empty()) return std::nullopt;
    return vapour_fraction == 0.0 ? found.max : found.min;
}

std::vector<PhaseState> PhaseCurve::states_between(double higher, double lower) const {
    std::vector<PhaseState> states{at(higher)};
    const PhaseState last = at(lower);
    const auto step_to = [&](const PhaseState& next) {
        constexpr int steps = 16;
        const PhaseState from = states.back();
        for (int step = 1; m_liquid && from.temperature > next.temperature && step < steps; ++step)
            states.push_back(
                one_phase_at(from.vapour_fraction == 1.0 ? Phase::gas : Phase::liquid,
                             std::lerp(from.temperature, next.temperature, 1.0 * step / steps)));
        states.push_back(next);
    };
    std::for_each(m_rows.rbegin(), m_rows.rend(), [&](const PhaseState& row) {
        if (row.enthalpy < states.back().enthalpy && row.enthalpy > last.enthalpy) step_to(row);
    });
    step_to(last);
    return states;
}

}  // namespace hxopt
