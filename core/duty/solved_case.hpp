#pragma once

#include "core/case/case.hpp"
#include "core/case/limits.hpp"
#include "core/case/objectives.hpp"
#include "core/case/rules.hpp"
#include "core/duty/conditions.hpp"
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

struct Velocities {
    Range allowed;
    /// A slower stream departs from `slow_rule`. The minimum is 0 where no such rule applies.
    double usual_min = 0.0;
    Rule slow_rule = Rule::least_velocities;
    /// Oxygen that is faster than this could set the metal on fire.
    double safe_max = unlimited;
    Limit safe_limit = Limit::hot_oxygen_velocity;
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

    [[nodiscard]] bool screens_service() const { return m_spec.practice.screens_service; }
    [[nodiscard]] const Conditions& conditions(Side side) const { return m_conditions[side]; }
    /// Returns true if the service is screened, and the stream is in one of these.
    [[nodiscard]] bool is_in(Side side, std::initializer_list<Service> services) const {
        return screens_service() && std::ranges::any_of(services, [&](Service each) {
                   return m_conditions[side].has(each);
               });
    }
    [[nodiscard]] bool either_is_in(std::initializer_list<Service> services) const {
        return is_in(Side::hot, services) || is_in(Side::cold, services);
    }
    /// Any built-in aqueous liquid that enters at 0 to 45 degC counts as cooling water, including a
    /// glycol or a brine.
    [[nodiscard]] bool has_cooling_water() const {
        const Stream& cold = stream(Side::cold);
        return cold.fluid.is_aqueous && !cold.phases &&
               Range{0.0, 45.0}.contains(flow(Side::cold).inlet);
    }
    /// Returns true if this side is designed for full vacuum.
    [[nodiscard]] bool holds_vacuum(Side side) const {
        return m_conditions[side].full_vacuum &&
               (screens_service() || stream(side).safety.full_vacuum);
    }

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

    [[nodiscard]] const Preference& rule(Rule which) const { return m_preferences[which]; }

    /// Returns the overdesign below which a design is infeasible, or has a surcharge above
    /// `affordable`.
    [[nodiscard]] double min_overdesign(double affordable) const {
        return std::max(
            m_spec.limits.overdesign.min,
            rule(Rule::spare_area).lowest_within(affordable, m_spec.practice.spare_area));
    }

    template <class Real, class Check>
    void check_overdesign(const Real& overdesign, Check& check) const {
        check(Limit::overdesign, overdesign, m_spec.limits.overdesign.min,
              m_spec.limits.overdesign.max);
        rule(Rule::spare_area)(Limit::overdesign, overdesign, m_spec.practice.spare_area, unlimited,
                               check);
    }

    /// Reports whether a side can be cleaned mechanically, if its stream or the practice asks for
    /// that.
    template <class Check>
    void check_cleaning(Side side, Limit limit, bool can_be_cleaned, Check& check) const {
        if (stream(side).cleanable)
            check(limit, can_be_cleaned ? 1.0 : 0.0, 1.0, unlimited);
        else if (needs_cleaning(m_spec, side, limit == Limit::shell_cleaning))
            rule(Rule::cleanable)(limit, can_be_cleaned, check);
    }

    /// Returns the surcharge for the piping of this many shells or units. Each doubling adds the
    /// same.
    [[nodiscard]] double piping_surcharge(int units) const {
        return units > 1 && rule(Rule::piping).applies
                   ? rule(Rule::piping).surcharge * std::log2(units)
                   : 0.0;
    }

    /// Returns the range from a stream's colder end to its hotter.
    [[nodiscard]] Range temperatures(Side side) const {
        return {std::min(flow(side).inlet, flow(side).outlet),
                std::max(flow(side).inlet, flow(side).outlet)};
    }
    /// Returns the maximum design temperature as stated, or else 25 K above the stream's hotter
    /// end. Where the service is screened, that default is at least 65 degC, which the sun may
    /// reach.
    [[nodiscard]] double design_temperature(Side side) const {
        const double hottest = temperatures(side).max;
        return std::max(hottest, stream(side).design_temperature.value_or(std::max(
                                     hottest + 25, screens_service() ? 65.0 : -unlimited)));
    }
    /// Returns the higher of the two, for a part that both streams touch.
    [[nodiscard]] double design_temperature() const {
        return std::max(design_temperature(Side::hot), design_temperature(Side::cold));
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

    /// Returns the velocities of a stream, given those that are usual for a liquid. A gas has no
    /// minimum, and may reach the momentum flux of water at the liquid's maximum. A vapour that
    /// condenses has a maximum of its own too. A usual bound is dropped where it conflicts with a
    /// bound that the case states. A liquid that fouls heavily has the minimum `when_fouling`.
    [[nodiscard]] Velocities velocities(Side side, const VelocityLimit& stated, Range for_liquid,
                                        double when_fouling = 0.0) const;

    template <class Real, class Check>
    void check_velocity(Limit limit, const Real& velocity, const Velocities& bounds,
                        Check& check) const {
        check(limit, velocity, bounds.allowed.min, bounds.allowed.max);
        if (bounds.safe_max < unlimited)
            check(bounds.safe_limit, velocity, -unlimited, bounds.safe_max);
        if (bounds.usual_min > 0.0)
            rule(bounds.slow_rule)(limit, velocity, bounds.usual_min, unlimited, check);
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
    PerRule<Preference> m_preferences;
    PerSide<Conditions> m_conditions;
    PerSide<double> m_allowed_pressure_drop;
    PerSide<double> m_power_per_pascal;
    double m_capital_charge;
    double m_yearly_cost_per_watt;
    double m_lifetime_impact_per_watt;
};

}  // namespace hxopt
