#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "optimizers/run.hpp"

namespace hxopt {

/// Returns true if `first` is at least as good as `second` in every goal.
inline bool covers(const Objectives& first, const Objectives& second, const Goals& goals) {
    return std::ranges::all_of(goals, [&](Objective goal) { return first[goal] <= second[goal]; });
}

/// A Front holds mutually non-dominated points with distinct values, sorted by the first goal. A
/// Point must have a member `objectives`.
template <class Point>
class Front {
public:
    explicit Front(Goals goals) : m_goals(std::move(goals)) {}

    [[nodiscard]] const std::vector<Point>& points() const { return m_points; }

    [[nodiscard]] bool admits(const Objectives& values) const {
        const auto end = std::ranges::upper_bound(m_points, values[m_goals[0]], {}, first_goal());
        if (end == m_points.begin()) return true;
        // When there are two goals, the last point that is no worse in the first goal is the best
        // of those points in the second.
        return std::none_of(
            m_goals.size() == 2 ? end - 1 : m_points.begin(), end,
            [&](const Point& point) { return covers(point.objectives, values, m_goals); });
    }

    /// Adds the point, and removes the points that it covers. Returns false, and changes nothing,
    /// if some point already covers it.
    bool add(const Point& point) {
        if (!admits(point.objectives)) return false;
        std::erase_if(m_points, [&](const Point& other) {
            return covers(point.objectives, other.objectives, m_goals);
        });
        m_points.insert(
            std::ranges::upper_bound(m_points, point.objectives[m_goals[0]], {}, first_goal()),
            point);
        return true;
    }

    /// Keeps only the points with these indices, which must be ascending.
    void keep_only(const std::vector<std::size_t>& kept) {
        std::vector<Point> points;
        points.reserve(kept.size());
        for (const std::size_t index : kept) points.push_back(std::move(m_points[index]));
        m_points = std::move(points);
    }

private:
    [[nodiscard]] auto first_goal() const {
        return [goal = m_goals[0]](const Point& point) { return point.objectives[goal]; };
    }

    Goals m_goals;
    std::vector<Point> m_points;
};

/// A GoalTable has one row of goal values for each point.
using GoalTable = std::vector<std::vector<double>>;

template <class Points>
GoalTable goal_table(const Points& points, const Goals& goals) {
    GoalTable table;
    table.reserve(points.size());
    for (const auto& point : points) {
        std::vector<double>& row = table.emplace_back();
        for (const Objective goal : goals) row.push_back(point.objectives[goal]);
    }
    return table;
}

}  // namespace hxopt
