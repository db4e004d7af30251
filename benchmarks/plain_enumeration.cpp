#include "benchmarks/plain_enumeration.hpp"

#include <algorithm>
#include <deque>

#include "core/shell_and_tube/stages/rating_stages.hpp"
#include "problems/shell_and_tube/choices/spacing_bounds.hpp"
#include "problems/shell_and_tube/exact/bafflings.hpp"

namespace hxopt::benchmarks {
namespace {

using namespace shell_and_tube;

struct ListedFrame {
    double bound;
    const Bundle* bundle;
    double length;
};

void list_bundles(const CaseConstants& constants, const Choices& choices, const Column& column,
                  std::deque<Bundle>& bundles) {
    for (const Shell& shell : choices.shells(column)) {
        Bundle bundle = choices.bundle(column, shell);
        for (const Gauge& gauge : choices.options[column.option].gauges.front()) {
            for (const double series : choices.series.values) {
                set_gauge(bundle, gauge);
                bundle.series = static_cast<int>(series);
                LimitsMet met;
                check_bundle(constants, bundle, met);
                if (met.all && constants.profile(bundle).f_factor >=
                                   constants.solved.spec().limits.f_factor.min)
                    bundles.push_back(bundle);
            }
        }
    }
}

std::vector<ListedFrame> list_frames(const CaseConstants& constants, const Choices& choices,
                                     const std::deque<Bundle>& bundles) {
    const SolvedCase& solved = constants.solved;
    std::vector<ListedFrame> frames;
    for (const Bundle& bundle : bundles) {
        const BundleInService in_service{constants, bundle};
        for (const double length : choices.length.values) {
            LimitsMet met;
            check_length(constants, bundle, length, met);
            if (!met.all) continue;
            const UnbaffledExchanger unbaffled{in_service, length};
            const double drop = WallBounds{in_service}.min_tube_pressure_drop(unbaffled);
            if (drop <= solved.allowed_pressure_drop(bundle.tube_side))
                frames.push_back(
                    {solved.objectives(totals_of<double>(unbaffled, 0.0, 0.0, drop,
                                                         0.0))[Objective::total_annual_cost],
                     &bundle, length});
        }
    }
    std::ranges::sort(frames, {}, &ListedFrame::bound);
    return frames;
}

}  // namespace

double enumerate_plainly(const Case& spec) {
    const SolvedCase solved{spec};
    const CaseConstants constants{solved};
    const Choices choices{constants, true};
    const BaffleLanes lanes{choices, *choices.constructions.front().shell_type};
    std::deque<Bundle> bundles;
    for (const Column& column : choices.columns())
        list_bundles(constants, choices, column, bundles);
    double best = unlimited;
    for (const auto& [bound, bundle, length] : list_frames(constants, choices, bundles)) {
        if (bound >= best) break;
        const Range allowed =
            allowed_spacing(constants, *bundle, ShellSideBank{constants, *bundle});
        for (std::size_t lane = 0; lane < lanes.size; ++lane) {
            const BaffleSpacing<double> spacing{*bundle, length, lanes.counts[lane],
                                                lanes.inlet_ratios[lane],
                                                lanes.outlet_ratios[lane]};
            if (spacing.central < allowed.min / 2) break;
            if (!allowed.contains(spacing.central)) continue;
            for (const double cut : choices.cut.values) {
                for (const double strips : choices.strip_pairs.values) {
                    const Score rated =
                        score(constants, {*bundle,
                                          length,
                                          {static_cast<int>(spacing.baffles), cut,
                                           spacing.inlet_ratio, spacing.outlet_ratio, strips}});
                    if (rated.feasible())
                        best = std::min(best, rated.objectives[Objective::total_annual_cost]);
                }
            }
        }
    }
    return best;
}

}  // namespace hxopt::benchmarks
