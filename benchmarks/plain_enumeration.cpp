#include "benchmarks/plain_enumeration.hpp"

#include <algorithm>
#include <deque>

#include "core/shell_and_tube/solution.hpp"
#include "problems/shell_and_tube/bafflings.hpp"
#include "problems/shell_and_tube/spacing_bounds.hpp"

namespace hxopt::benchmarks {
namespace {

using namespace shell_and_tube;

struct ListedFrame {
    double bound;
    const Bundle* bundle;
    double length;
};

void list_bundles(const Conditions& conditions, const Choices& choices, const Column& column,
                  std::deque<Bundle>& bundles) {
    for (const Shell& shell : choices.shells(column)) {
        Bundle bundle = choices.bundle(column, shell, *choices.materials.front());
        for (const Layout layout : choices.options[column.option].layouts) {
            for (const Gauge& gauge : choices.options[column.option].gauges) {
                for (const double series : choices.series.values) {
                    bundle.layout = layout;
                    set_gauge(bundle, gauge);
                    bundle.series = static_cast<int>(series);
                    LimitsMet met;
                    check_bundle(conditions, bundle, met);
                    if (met.all) bundles.push_back(bundle);
                }
            }
        }
    }
}

std::vector<ListedFrame> list_frames(const Conditions& conditions, const Choices& choices,
                                     const std::deque<Bundle>& bundles) {
    const Service& service = conditions.service;
    std::vector<ListedFrame> frames;
    for (const Bundle& bundle : bundles) {
        const BundleState state{conditions, bundle};
        for (const double length : choices.length.values) {
            LimitsMet met;
            check_length(conditions, bundle, length, met);
            if (!met.all) continue;
            const Frame frame{state, length};
            const double drop = frame.tube_friction_drop + frame.tube_other_drop;
            if (drop <= service.most_pressure_drop(bundle.tube_side))
                frames.push_back({service.objectives(totals_of<double>(
                                      frame, 0.0, 0.0, drop, 0.0))[Objective::total_annual_cost],
                                  &bundle, length});
        }
    }
    std::ranges::sort(frames, {}, &ListedFrame::bound);
    return frames;
}

}  // namespace

double enumerate_plainly(const Case& spec) {
    const Service service{spec};
    const Conditions conditions{service};
    const Choices choices{conditions, true};
    const BaffleLanes lanes{choices};
    std::deque<Bundle> bundles;
    for (const Column& column : choices.columns())
        list_bundles(conditions, choices, column, bundles);
    double best = unlimited;
    for (const auto& [bound, bundle, length] : list_frames(conditions, choices, bundles)) {
        if (bound >= best) break;
        const Range allowed = allowed_spacing(conditions, *bundle, Bank{conditions, *bundle});
        for (std::size_t lane = 0; lane < lanes.size; ++lane) {
            const Spacing<double> spacing{bundle->baffled_length(length), lanes.counts[lane],
                                          lanes.inlet_ratios[lane], lanes.outlet_ratios[lane]};
            if (spacing.central < allowed.min / 2) break;
            if (!allowed.contains(spacing.central)) continue;
            for (const double cut : choices.cut.values) {
                for (const double strips : choices.strip_pairs.values) {
                    const Score rated =
                        score(conditions, {*bundle,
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
