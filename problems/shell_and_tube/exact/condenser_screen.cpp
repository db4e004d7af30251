#include "problems/shell_and_tube/exact/condenser_screen.hpp"

#include "core/rating/score.hpp"
#include "core/shell_and_tube/methods/method_table.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"

namespace hxopt::shell_and_tube {
namespace {

template <class Method>
class CondenserScreen {
public:
    CondenserScreen(const Method& method, const BatchRequest& request, CondenserBounds& bounds,
                    std::vector<BatchRating>& passed)
        : m_method(method),
          m_request(request),
          m_in_service(request.unbaffled.in_service),
          m_bounds(bounds),

          m_passed(passed),
          m_min_tube_pressure_drop(request.screen.wall->min_tube_pressure_drop(request.unbaffled)) {
    }

    void screen_lane(std::size_t lane) {
        const ShellSideBank& bank = m_request.bank;
        const BaffleSpacing<double> spacing{m_in_service.bundle, m_request.unbaffled.tube_length,
                                            m_request.counts[lane], m_request.inlet_ratios[lane],
                                            m_request.outlet_ratios[lane]};
        LimitsMet met;
        check_spacing(m_in_service, bank, spacing, met);
        check_spacing_practice(m_in_service, bank, spacing, met);
        if (!is_open(met)) return;
        const ZoneCrossflows<double> flows{m_method, bank, spacing.central};
        if (m_request.screen.cuts.rules_out(Cut::best_shell_film, [&] {
                return m_request.screen.max_correction *
                           m_bounds.strength_of(
                               [&](std::size_t zone) { return flows[zone].film; }) <
                       m_bounds.min_strength();
            }))
            return;
        const typename Method::template Compartments<double> compartments{bank, spacing, flows};
        const std::size_t strips = m_request.bypasses.size() / m_request.windows.size();
        for (std::size_t window = 0; window < m_request.windows.size(); ++window) {
            const BaffleWindow& cut = m_request.windows[window];
            LimitsMet with_cut = met;
            check_window(m_in_service.constants, m_in_service.bundle, cut, with_cut);
            check_window_practice(m_in_service, bank, cut, spacing, with_cut);
            if (!is_open(with_cut)) continue;
            const typename Method::template Windows<double> flow{bank, cut, spacing, flows,
                                                                 compartments};
            for (std::size_t bypass = window * strips; bypass < (window + 1) * strips; ++bypass) {
                PerZone<ShellFilmAndLoss<double>> shell;
                for (std::size_t zone = 0; zone < flows.size(); ++zone)
                    shell.emplace_back(flow.with(zone, m_request.bypasses[bypass]));
                screen_baffling(lane, bypass, {shell.begin(), shell.size()}, with_cut.surcharge);
            }
        }
    }

private:
    [[nodiscard]] bool is_open(const LimitsMet& met) const {
        return met.all && met.surcharge <= m_request.screen.max_surcharge;
    }

    void screen_baffling(std::size_t lane, std::size_t bypass, ShellSideZones shell,
                         double surcharge) {
        const double strength =
            m_bounds.strength_of([&](std::size_t zone) { return shell[zone].film; });
        if (strength < m_bounds.min_strength()) return;
        const bool has_vapour_outside = m_request.bank.side == Side::hot;
        double shell_pressure_drop = 0.0;
        if (!has_vapour_outside) {
            shell_pressure_drop = m_request.screen.wall->template min_shell_pressure_drop<double>(
                [&](std::size_t zone) { return shell[zone]; });
            if (shell_pressure_drop > m_request.screen.max_drop) return;
            shell_pressure_drop *= m_in_service.shell_loss_multiplier;
        }
        const auto least = m_bounds.least_of(shell, strength);
        if (!least) return;
        m_passed.push_back(
            {lane, bypass, 0.0,
             m_in_service.shell_nozzle_loss +
                 (has_vapour_outside ? least->vapour_pressure_drop : shell_pressure_drop),
             m_min_tube_pressure_drop + (has_vapour_outside ? 0.0 : least->vapour_pressure_drop),
             least->metal_temperature_difference, surcharge});
    }

    const Method& m_method;
    const BatchRequest& m_request;
    const BundleInService& m_in_service;
    CondenserBounds& m_bounds;

    std::vector<BatchRating>& m_passed;
    double m_min_tube_pressure_drop;
};

}  // namespace

void screen_condenser(const BatchRequest& request, CondenserBounds& bounds,
                      std::vector<BatchRating>& passed) {
    with_method(request.unbaffled.in_service.constants.method, [&](const auto& method) {
        CondenserScreen screen{method, request, bounds, passed};
        for (std::size_t lane = 0; lane < request.lanes; ++lane) screen.screen_lane(lane);
    });
}

}  // namespace hxopt::shell_and_tube
