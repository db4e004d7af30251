#pragma once

#include "core/case/case.hpp"
#include "core/case/limits.hpp"
#include "core/case/objectives.hpp"
#include "core/duty/duty.hpp"

namespace hxopt {

/// Totals holds all that the objectives need to know of an exchanger. No objective falls when one
/// of these values rises: every bound of the exact search rests on that.
template <class Real>
struct Totals {
    Real area{};
    Real purchase_cost{};
    Real mass{};
    Real material_impact{};  ///< The impact is that of production less the recycling credit, in Pt.
    PerSide<Real> pressure_drop;
};

/// A SolvedCase is a case with its duty solved, and the factors that every rating of it needs.
class SolvedCase {
public:
    explicit SolvedCase(const Case& spec)
        : SolvedCase(spec, solve_duty(spec.streams, spec.balance)) {}
    SolvedCase(const Case& spec, const Duty& duty);

    [[nodiscard]] const Case& spec() const { return m_spec; }
    [[nodiscard]] const Duty& duty() const { return m_duty; }
    [[nodiscard]] const Stream& stream(Side side) const { return m_spec.streams[side]; }
    [[nodiscard]] const Flow& flow(Side side) const { return m_duty.flows[side]; }

    [[nodiscard]] double capital_charge() const { return m_capital_charge; }
    [[nodiscard]] double yearly_cost_per_watt() const { return m_yearly_cost_per_watt; }
    [[nodiscard]] double lifetime_impact_per_watt() const { return m_lifetime_impact_per_watt; }

    /// Returns the stream's absolute pressure as stated, or else its design pressure. A gas whose
    /// pressure is not stated is taken to be at no more than the pressure of air of its density.
    [[nodiscard]] double pressure(Side side) const;

    /// Returns the stream's limit or, if that is less, its whole pressure: no stream can lose more.
    [[nodiscard]] double allowed_pressure_drop(Side side) const {
        return m_allowed_pressure_drop[side];
    }

    template <class Real, class Check>
    void check_pressure_drop(Side side, const Real& drop, Check& check) const {
        const PerSide<Limit> limits =
            stream(side).max_pressure_drop <= m_allowed_pressure_drop[side]
                ? PerSide<Limit>{Limit::hot_pressure_drop, Limit::cold_pressure_drop}
                : PerSide<Limit>{Limit::hot_pressure_available, Limit::cold_pressure_available};
        check(limits[side], drop, -unlimited, m_allowed_pressure_drop[side]);
    }

    [[nodiscard]] bool holds(Rule rule) const { return m_spec.held.has(rule); }

    /// Returns the range from a stream's colder end to its hotter.
    [[nodiscard]] Range temperatures(Side side) const {
        return {std::min(flow(side).inlet, flow(side).outlet),
                std::max(flow(side).inlet, flow(side).outlet)};
    }
    /// Returns the design temperature as stated, or else 25 K above the stream's hotter end. It is
    /// never below that end.
    [[nodiscard]] double design_temperature(Side side) const {
        return std::max(temperatures(side).max,
                        stream(side).design_temperature.value_or(temperatures(side).max + 25));
    }
    [[nodiscard]] double hottest(Side side) const {
        return stream(side).hottest(temperatures(side));
    }

    /// Checks the clean wall against boiling and freezing, given its `wall_place` at each end.
    template <class Real, class Check>
    void check_wall(const Real& at_hot_end, const Real& at_cold_end, Check& check) const {
        if (!m_spec.practice.checks_temperatures) return;
        check(Limit::wall_boiling, m_duty.wall_at_hot_end(at_hot_end), -unlimited,
              m_spec.streams.cold.fluid.one_phase.max);
        check(Limit::wall_freezing, m_duty.wall_at_cold_end(at_cold_end),
              m_spec.streams.hot.fluid.one_phase.min, unlimited);
    }

    /// Returns the velocities that a stream may have. A gas has no minimum, and may reach the
    /// momentum flux of water at the liquid's maximum. A vapour that condenses has a limit of its
    /// own too. A default is not kept if it conflicts with a bound that the case states.
    [[nodiscard]] Range velocity_range(Side side, const VelocityLimit& stated,
                                       Range for_liquid) const;

    /// Returns the minimum velocity that is enforced, given the usual one and the share of it that
    /// the search has settled on.
    [[nodiscard]] double min_velocity(double usual, double share) const {
        if (!m_spec.practice.least_velocities_give_way) return usual;
        return share > 0.0 ? share * usual : -unlimited;
    }

    /// Returns the higher of the two absolute design pressures.
    [[nodiscard]] double design_pressure() const {
        return std::max(m_spec.streams.hot.design_pressure, m_spec.streams.cold.design_pressure);
    }

    template <class Real>
    [[nodiscard]] ObjectiveValues<Real> objectives(const Totals<Real>& totals) const {
        const Real pumping = m_power_per_pascal.hot * totals.pressure_drop.hot +
                             m_power_per_pascal.cold * totals.pressure_drop.cold;
        ObjectiveValues<Real> values;
        values[Objective::total_annual_cost] =
            m_capital_charge * totals.purchase_cost + m_yearly_cost_per_watt * pumping;
        values[Objective::purchase_cost] = totals.purchase_cost;
        values[Objective::area] = totals.area;
        values[Objective::pressure_drop] = totals.pressure_drop.hot + totals.pressure_drop.cold;
        values[Objective::pumping_power] = pumping;
        values[Objective::eco_indicator] =
            totals.material_impact + m_lifetime_impact_per_watt * pumping;
        values[Objective::mass] = totals.mass;
        return values;
    }

private:
    Case m_spec;
    Duty m_duty;
    PerSide<double> m_allowed_pressure_drop;
    PerSide<double> m_power_per_pascal;
    double m_capital_charge;
    double m_yearly_cost_per_watt;
    double m_lifetime_impact_per_watt;
};

}  // namespace hxopt
