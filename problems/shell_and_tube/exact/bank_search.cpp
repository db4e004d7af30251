#include "problems/shell_and_tube/exact/bank_search.hpp"

#include <utility>

#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"

namespace hxopt::shell_and_tube {
namespace {

class BankSearch {
public:
    BankSearch(const BankChoices& open, const Bundle& bundle, Incumbents& incumbents)
        : m_open(open),
          m_cuts(open.cuts),
          m_solved(open.constants.solved),
          m_incumbents(incumbents),
          m_bundle(bundle),
          m_bafflings(open, m_bundle, incumbents) {}

    void run() {
        if (m_bafflings.has_no_spacing()) return;
        for (const Gauge& gauge : m_open.gauges) {
            set_gauge(m_bundle, gauge);
            search_series();
        }
    }

private:
    enum class Outcome {
        breaks_limits,
        /// The objectives or the pressure drops are too high at every tube length.
        too_expensive,
        searched,
    };

    [[nodiscard]] bool breaks_limits(const LimitsMet& met) const {
        return m_cuts.rules_out(Cut::bundle_limits, [&] { return !met.all; });
    }

    [[nodiscard]] bool loses_too_much(Side side, double min_pressure_drop) const {
        return m_cuts.rules_out(Cut::unbaffled_pressure_drop, [&] {
            return min_pressure_drop > m_solved.allowed_pressure_drop(side);
        });
    }

    void search_series() {
        bool is_first = true;
        for (const double series : m_open.choices.series.values) {
            m_bundle.series = static_cast<int>(series);
            if (placement_fault(m_solved, m_bundle)) break;
            const LimitsMet met = limits_met([&](LimitsMet& check) {
                check_bundle(m_open.constants, m_bundle, check);
                check_bundle_practice(m_open.constants, m_bundle, check);
                for (const Side side : both_sides)
                    if (!m_open.nozzles.is_open[side])
                        check_nozzles(m_solved, m_bundle, side, check);
            });
            if (breaks_limits(met)) break;
            if (m_cuts.rules_out(Cut::arrangement_f_factor, [&] {
                    return m_open.constants.profile(m_bundle).f_factor <
                           m_solved.spec().limits.f_factor.min;
                }))
                continue;
            if (is_first && m_cuts.rules_out(Cut::thicker_wall, [&] {
                    return met.surcharge >= m_surcharge_of_too_expensive_wall;
                }))
                break;
            const Outcome outcome = search_lengths(met.surcharge);
            if (std::exchange(is_first, false) && outcome == Outcome::too_expensive)
                m_surcharge_of_too_expensive_wall = met.surcharge;
            if (m_cuts.rules_out(Cut::more_shells, [&] { return outcome != Outcome::searched; }))
                break;
        }
    }

    Outcome search_lengths(double surcharge) {
        const BundleInService in_service{m_open.constants, m_bundle};
        if (breaks_limits(limits_met([&](LimitsMet& met) { check_tubes(in_service, met); })))
            return Outcome::breaks_limits;
        if (loses_too_much(m_bundle.shell_side(), in_service.shell_nozzle_loss))
            return Outcome::too_expensive;
        const WallBounds wall{in_service};
        m_bafflings.start_lengths();
        Outcome outcome = Outcome::too_expensive;
        for (const double length : m_open.choices.length.values) {
            LimitsMet met;
            check_length(m_open.constants, m_bundle, length, met);
            check_length_practice(m_solved, length, met);
            if (!(m_bundle.baffled_length(length) > 0.0) || breaks_limits(met)) continue;
            const UnbaffledExchanger unbaffled{in_service, length};
            UnbaffledBounds exchanger{unbaffled, wall, surcharge + met.surcharge};
            exchanger.baffling_surcharge = m_bafflings.min_surcharge();
            // The pressure drop rises with the length, but the price may dip towards 20 ft.
            if (loses_too_much(m_bundle.tube_side, exchanger.min_tube_pressure_drop)) break;
            if (!narrow_nozzles(exchanger)) continue;
            outcome = Outcome::searched;
            // More shells lower a kettle's heat flux, so this surcharge must not end the series.
            const LimitsMet size =
                limits_met([&](LimitsMet& check) { check_size_practice(unbaffled, 0.0, check); });
            if (breaks_limits(size)) continue;
            exchanger.surcharge += size.surcharge;
            if (size.surcharge > 0.0 && !narrow_nozzles(exchanger)) continue;
            exchanger.tighten(m_incumbents);
            if (m_open.nozzles.is_open[m_bundle.tube_side] &&
                m_cuts.uses(Cut::unbaffled_pressure_drop)) {
                exchanger.min_tube_pressure_drop =
                    just_below * wall.min_tube_pressure_drop(unbaffled, exchanger.max_resistance());
                if (loses_too_much(m_bundle.tube_side, exchanger.min_tube_pressure_drop) ||
                    !narrow_nozzles(exchanger))
                    continue;
            }
            m_bafflings.search(exchanger);
        }
        return outcome;
    }

    /// Returns false if the exchanger is not wanted with any of the open nozzles.
    bool narrow_nozzles(UnbaffledBounds& exchanger) const {
        exchanger.nozzles = m_open.nozzles.lowest;
        return !m_cuts.rules_out(Cut::unbaffled_objectives, [&] {
            exchanger.nozzles = m_open.nozzles.lowest_open(
                exchanger.lowest(exchanger.unbaffled.in_service.shell_nozzle_loss), m_bundle.series,
                m_solved, m_incumbents);
            return exchanger.nozzles.is_of_nothing();
        });
    }

    const BankChoices& m_open;
    const Cuts& m_cuts;
    const SolvedCase& m_solved;
    Incumbents& m_incumbents;
    Bundle m_bundle;
    BafflingSearch m_bafflings;
    /// A thinner wall with this surcharge was too expensive with the fewest shells in series that F
    /// allows.
    double m_surcharge_of_too_expensive_wall = unlimited;
};

}  // namespace

void search_bank(const BankChoices& choices, const Bundle& bundle, Incumbents& incumbents) {
    BankSearch{choices, bundle, incumbents}.run();
}

}  // namespace hxopt::shell_and_tube
