#include "problems/shell_and_tube/exact/batch_floor.hpp"

#include <algorithm>

#include "core/rating/score.hpp"
#include "core/shell_and_tube/methods/bell_delaware_method.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"
#include "problems/shell_and_tube/exact/shell_bounds.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// Returns a lower bound on Rl at this spacing or any wider one.
double min_leakage_factor(const ShellSideBank& bank, const BaffleWindow& window, double spacing) {
    double least = 1.0;
    for (const double gap : {bank.plates.short_span_hole_gap, bank.plates.long_span_hole_gap}) {
        const double leak = window.leak_area(gap);
        least =
            std::min(least, bell_delaware::leakage_drop_correction(
                                window.rim_leak / leak, leak / (bank.crossflow_width * spacing)));
    }
    return least;
}

Range range_of(const double* lanes, std::size_t count) {
    const auto [least, most] = std::minmax_element(lanes, lanes + count);
    return {*least, *most};
}

}  // namespace

// The film coefficient is taken at the narrowest spacing, with the Jl and Jr of the widest. The
// losses are taken with the fewest baffles at their widest spacing, the longest end spaces, and the
// leakage of the narrowest spacing. A zone that may be laminar or not is taken to lose nothing.
bool whole_batch_fails(const BatchRequest& request) {
    const UnbaffledExchanger& unbaffled = request.unbaffled;
    const BundleInService& in_service = unbaffled.in_service;
    const ShellSideBank& bank = request.bank;
    const BatchScreen& screen = request.screen;
    const Range counts = range_of(request.counts, request.lanes);
    const Range inlets = range_of(request.inlet_ratios, request.lanes);
    const Range outlets = range_of(request.outlet_ratios, request.lanes);
    const auto spaced = [&](double count, double Range::*end) {
        return BaffleSpacing<double>{in_service.bundle, unbaffled.tube_length, count, inlets.*end,
                                     outlets.*end};
    };
    const double narrowest = spaced(counts.max, &Range::max).central;
    BaffleSpacing<double> widest = spaced(counts.min, &Range::min);
    // One laminar loss in the windows rises with the root of the spacing, though more slowly than
    // the number of baffles falls.
    const double window_share = std::sqrt(spaced(counts.min, &Range::max).central / widest.central);
    widest.inlet_ratio = inlets.max;
    widest.outlet_ratio = outlets.max;
    const double max_js = max_end_spacing_correction(std::min(inlets.min, outlets.min));
    const BellDelaware method;
    const ZoneCrossflows<double> fastest{method, bank, narrowest};
    const ZoneCrossflows<double> slowest{method, bank, widest.central};
    const BaffleCompartments<double> compartments{bank, widest, slowest};
    const std::size_t strips = request.bypasses.size() / request.windows.size();
    for (std::size_t index = 0; index < request.windows.size(); ++index) {
        const BaffleWindow& window = request.windows[index];
        LimitsMet met;
        check_window(in_service.constants, in_service.bundle, window, met);
        check_cut_practice(in_service, window, met);
        if (!met.all || met.surcharge > screen.max_surcharge) continue;
        const double others = fit_steps * max_js * window.jc *
                              max_leakage_correction(bank, window, widest.central) *
                              request.bypasses[(index + 1) * strips - 1].jb;
        const double creeping = bell_delaware::creeping_correction(
            (window.crossflow_rows + window.window_rows) * (widest.baffles + 1));
        const auto max_film = [&](std::size_t zone) {
            return others * fastest[zone].film *
                   (creeping > 1.0
                        ? creeping
                        : bell_delaware::gradient_correction(fastest[zone].reynolds, creeping));
        };
        if (!screen.wall->shell_film_may_do<double>(max_film, screen.max_resistance)) continue;
        const CorrectedFlow<double> flow{bank, window, widest, slowest, compartments};
        const double share = min_leakage_factor(bank, window, narrowest) / (flow.rl * fit_steps);
        const auto shell_in = [&](std::size_t zone) {
            const ShellFilmAndLoss<double> own = flow.with(zone, request.bypasses[index * strips]);
            const double sure = fastest[zone].laminar == slowest[zone].laminar ? share : 0.0;
            return ShellFilmAndLoss<double>{0.0, sure * own.friction_loss,
                                            sure * window_share * own.window_loss};
        };
        if (!(screen.wall->min_shell_pressure_drop<double>(
                  unbaffled, shell_in, max_film, screen.max_overall_resistance) > screen.max_drop))
            return false;
    }
    return true;
}

}  // namespace hxopt::shell_and_tube
