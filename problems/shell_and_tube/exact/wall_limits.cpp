#include "problems/shell_and_tube/exact/wall_limits.hpp"

#include "core/rating/score.hpp"
#include "problems/shell_and_tube/exact/batch.hpp"
#include "problems/shell_and_tube/exact/wall_bounds.hpp"

namespace hxopt::shell_and_tube {

bool wall_may_break_limits(const SolvedCase& solved) {
    LimitsMet at_worst;
    solved.check_wall(1.0, 0.0, at_worst);
    return !at_worst.all;
}

bool wall_must_break_limits(const UnbaffledExchanger& unbaffled, const WallBounds& wall,
                            const PerZone<double>& min_films, const PerZone<double>& max_films) {
    const BundleInService& in_service = unbaffled.in_service;
    const auto resistances = [&](std::size_t zone) {
        const double tube = unbaffled.tubes[zone].resistance;
        PerSide<Range> ranges = by_side(in_service.bundle.tube_side, Range{tube, tube},
                                        Range{1 / max_films[zone], 1 / min_films[zone]});
        for (const Side side : both_sides)
            ranges[side] = with_any_wall(ranges[side], in_service.profile.zones[zone][side]);
        ranges[in_service.bundle.shell_side()].min = wall.min_shell_factor(zone) / max_films[zone];
        return ranges;
    };
    const PerSide<Range> hot_end = resistances(0);
    const PerSide<Range> cold_end = resistances(max_films.size() - 1);
    LimitsMet at_best;
    in_service.constants.solved.check_wall(
        (1 - batch_slack) * wall_place<double>({hot_end.hot.max, hot_end.cold.min}),
        (1 + batch_slack) * wall_place<double>({cold_end.hot.min, cold_end.cold.max}), at_best);
    return !at_best.all;
}

}  // namespace hxopt::shell_and_tube
