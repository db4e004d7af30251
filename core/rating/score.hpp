#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/range.hpp"
#include "core/base/side.hpp"
#include "core/case/limits.hpp"
#include "core/case/objectives.hpp"

namespace hxopt {

/// A Score is all that a search needs from a rating. Making one allocates nothing.
struct Score {
    static constexpr double worst_excess = 1e9;
    static constexpr double unchecked = -unlimited;

    Objectives objectives;
    double overdesign = 0.0;
    PerSide<double> pressure_drop = {};
    double violation = 0.0;  ///< The violation is the sum of `excess` over the broken limits.
    /// Each excess is the relative distance beyond a limit's nearer bound. It is at most 0 for a
    /// limit that is met, and `unchecked` for one that does not apply.
    std::array<double, limit_table.size()> excess = [] {
        std::array<double, limit_table.size()> none{};
        none.fill(unchecked);
        return none;
    }();

    [[nodiscard]] bool feasible() const { return violation == 0.0; }

    /// Records a limit, as the `check` callable of limits.hpp.
    [[gnu::always_inline]] void operator()(Limit limit, double value, double min, double max) {
        const bool is_near_min = !(value - min > max - value);
        const double room = is_near_min ? value - min : max - value;
        double& own = excess[static_cast<std::size_t>(limit)];
        if (value >= min && value <= max) {
            if (room < unlimited) own = -room / info_of(limit).scale_at(is_near_min ? min : max);
            return;
        }
        const double bound = value < min ? min : max;
        const double relative = std::abs(value - bound) / info_of(limit).scale_at(bound);
        own = relative < worst_excess ? relative : worst_excess;
        violation += own;
    }

    /// Returns the score of a geometry that cannot exist.
    static Score unratable() {
        Score score;
        score.objectives.values.fill(1e30);
        score.overdesign = -1.0;
        score(Limit::overdesign, -unlimited, 0.0, unlimited);
        return score;
    }

    /// Replaces a score that is not finite. This is the one guard that keeps NaN from the
    /// optimizers.
    [[nodiscard]] Score or_unratable() const {
        double sum = overdesign;
        for (const double value : objectives.values) sum += value;
        return std::isfinite(sum) && objectives[Objective::purchase_cost] >= 0.0 ? *this
                                                                                 : unratable();
    }
};

/// LimitsMet is a `check` callable that only notes whether every limit is met.
struct LimitsMet {
    bool all = true;

    void operator()(Limit /*limit*/, double value, double min, double max) {
        all = all && value >= min && value <= max;
    }
};

}  // namespace hxopt
