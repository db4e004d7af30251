#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/range.hpp"
#include "core/base/side.hpp"
#include "core/case/limits.hpp"
#include "core/case/objectives.hpp"
#include "core/case/rules.hpp"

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

    /// This is the sum of the surcharges for the rules that are not kept.
    double surcharge = 0.0;

    [[nodiscard]] bool feasible() const { return violation == 0.0; }
    /// Returns what a search minimises.
    [[nodiscard]] Objectives ranked() const { return surcharged(objectives, surcharge); }

    void prefer(const Preference& rule, Limit /*limit*/, double value, double min, double max) {
        surcharge += rule.surcharge_on(value, min, max);
    }
    void add_piping(double fraction) { surcharge += fraction; }

    /// Records a limit, as the `check` callable of limits.hpp.
    [[gnu::always_inline]] void operator()(Limit limit, double value, double min, double max) {
        const bool is_near_min = !(value - min > max - value);
        const double room = is_near_min ? value - min : max - value;
        double& own = excess[static_cast<std::size_t>(limit)];
        if (value >= min && value <= max) {
            // A rule that a study has made into a limit may check the same value a second time.
            if (room < unlimited)
                own = std::max(own, -room / info_of(limit).scale_at(is_near_min ? min : max));
            return;
        }
        const double bound = value < min ? min : max;
        const double relative = std::abs(value - bound) / info_of(limit).scale_at(bound);
        const double capped = relative < worst_excess ? relative : worst_excess;
        violation += capped - std::clamp(own, 0.0, capped);
        own = std::max(own, capped);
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
        double sum = overdesign + surcharge;
        for (const double value : objectives.values) sum += value;
        return std::isfinite(sum) && objectives[Objective::purchase_cost] >= 0.0 ? *this
                                                                                 : unratable();
    }
};

/// This `check` callable only notes whether every limit is met, and adds up the surcharges.
struct LimitsMet {
    bool all = true;
    double surcharge = 0.0;

    void operator()(Limit /*limit*/, double value, double min, double max) {
        all = all && value >= min && value <= max;
    }
    void prefer(const Preference& rule, Limit /*limit*/, double value, double min, double max) {
        surcharge += rule.surcharge_on(value, min, max);
    }
    void add_piping(double fraction) { surcharge += fraction; }
};

}  // namespace hxopt
