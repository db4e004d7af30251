#include "problems/shell_and_tube/exact/bank_search.hpp"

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
            const Outcome outcome = search_series();
            if (m_cuts.rules_out(Cut::thicker_wall,
                                 [&] { return outcome == Outcome::too_expensive; }))
                return;
        }
    }

private:
    enum class Outcome {
        breaks_limits,
        /// The objectives or the pressure drops are too high at every tube length.
        too_expensive,
        searched,
    };

    template <class Checks>
    [[nodiscard]] bool breaks_bundle_limits(const Checks& checks) const {
        return m_cuts.rules_out(Cut::bundle_limits, [&] { return breaks_a_limit(checks); });
    }

    [[nodiscard]] bool loses_too_much(Side side, double min_pressure_drop) const {
        return m_cuts.rules_out(Cut::unbaffled_pressure_drop, [&] {
            return min_pressure_drop > m_solved.allowed_pressure_drop(side);
        });
    }

    /// Searches each number of shells in series. Returns the outcome for the fewest that F allows.
    Outcome search_series() {
        std::optional<Outcome> first;
        for (const double series : m_open.choices.series.values) {
            m_bundle.series = static_cast<int>(series);
            if (placement_fault(m_solved, m_bundle) || breaks_bundle_limits([&](LimitsMet& met) {
                    check_bundle(m_open.constants, m_bundle, met);
                    check_bundle_practice(m_open.constants, m_bundle, met);
                }))
                break;
            if (m_cuts.rules_out(Cut::arrangement_f_factor, [&] {
                    return m_open.constants.profile(m_bundle).f_factor <
                           m_solved.spec().limits.f_factor.min;
                }))
                continue;
            const Outcome outcome = search_lengths();
            if (!first) first = outcome;
            if (m_cuts.rules_out(Cut::more_shells, [&] { return outcome != Outcome::searched; }))
                break;
        }
        return first.value_or(Outcome::breaks_limits);
    }

    Outcome search_lengths() {
        const BundleInService in_service{m_open.constants, m_bundle};
        if (breaks_bundle_limits([&](LimitsMet& met) { check_tubes(in_service, met); }))
            return Outcome::breaks_limits;
        if (loses_too_much(m_bundle.shell_side(), in_service.shell_nozzle_loss))
            return Outcome::too_expensive;
        const WallBounds wall{in_service};
        m_bafflings.start_lengths();
        Outcome outcome = Outcome::too_expensive;
        for (const double length : m_open.choices.length.values) {
            if (!(m_bundle.baffled_length(length) > 0.0) ||
                breaks_bundle_limits(
                    [&](LimitsMet& met) { check_length(m_open.constants, m_bundle, length, met); }))
                continue;
            const UnbaffledExchanger unbaffled{in_service, length};
            const UnbaffledBounds exchanger{unbaffled, wall};
            // The pressure drop rises with the length, but the price may dip towards 20 ft.
            if (loses_too_much(m_bundle.tube_side, exchanger.min_tube_pressure_drop)) break;
            if (m_cuts.rules_out(Cut::unbaffled_objectives, [&] {
                    return !exchanger.is_wanted(m_incumbents, in_service.shell_nozzle_loss);
                }))
                continue;
            outcome = Outcome::searched;
            m_bafflings.search(exchanger);
        }
        return outcome;
    }

    const BankChoices& m_open;
    const Cuts& m_cuts;
    const SolvedCase& m_solved;
    Incumbents& m_incumbents;
    Bundle m_bundle;
    BafflingSearch m_bafflings;
};

}  // namespace

void search_bank(const BankChoices& choices, const Bundle& bundle, Incumbents& incumbents) {
    BankSearch{choices, bundle, incumbents}.run();
}

}  // namespace hxopt::shell_and_tube
