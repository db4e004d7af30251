#include "optimizers/indicators.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <pagmo/utils/hypervolume.hpp>

namespace hxopt {
namespace {

constexpr double reference_corner = 1.1;

GoalTable scaled_to(GoalTable points, const GoalTable& reference) {
    for (std::size_t goal = 0; goal < reference.front().size(); ++goal) {
        const auto [low, high] = std::ranges::minmax_element(
            reference, {}, [&](const std::vector<double>& row) { return row[goal]; });
        const double least = (*low)[goal];
        // A front of one point has no range, so its own value sets the scale.
        const double span =
            (*high)[goal] > least ? (*high)[goal] - least : std::max(std::abs(least), 1e-300);
        for (std::vector<double>& row : points) row[goal] = (row[goal] - least) / span;
    }
    return points;
}

double mean_distance(const GoalTable& front, const GoalTable& reference, double min_step) {
    const GoalTable points = scaled_to(front, reference);
    double sum = 0.0;
    for (const std::vector<double>& target : scaled_to(reference, reference)) {
        double nearest = unlimited;
        for (const std::vector<double>& point : points)
            nearest = std::min(nearest, std::transform_reduce(
                                            point.begin(), point.end(), target.begin(), 0.0,
                                            std::plus{}, [&](double own, double aim) {
                                                return std::pow(std::max(own - aim, min_step), 2);
                                            }));
        sum += std::sqrt(nearest);
    }
    return sum / static_cast<double>(reference.size());
}

}  // namespace

double hypervolume(const GoalTable& front, const GoalTable& reference) {
    GoalTable points = scaled_to(front, reference);
    // A point beyond the corner adds no volume, and would make pagmo throw.
    std::erase_if(points,
                  [](const auto& row) { return std::ranges::max(row) >= reference_corner; });
    if (points.empty()) return 0.0;
    return pagmo::hypervolume{points}.compute(std::vector(points.front().size(), reference_corner));
}

double inverted_generational_distance(const GoalTable& front, const GoalTable& reference) {
    return mean_distance(front, reference, -unlimited);
}

double igd_plus(const GoalTable& front, const GoalTable& reference) {
    return mean_distance(front, reference, 0.0);
}

std::size_t knee_of(const GoalTable& front) {
    const GoalTable points = scaled_to(front, front);
    const auto sum = [](const auto& row) { return std::accumulate(row.begin(), row.end(), 0.0); };
    return static_cast<std::size_t>(std::ranges::min_element(points, {}, sum) - points.begin());
}

std::vector<std::size_t> most_telling(const GoalTable& front, std::size_t count) {
    std::vector<std::size_t> kept(front.size());
    std::iota(kept.begin(), kept.end(), 0);
    if (front.size() <= count) return kept;
    GoalTable points = scaled_to(front, front);
    const std::vector corner(front.front().size(), reference_corner);
    while (kept.size() > count) {
        std::vector<double> worth = pagmo::hypervolume{points, false}.contributions(corner);
        for (std::size_t goal = 0; goal < corner.size(); ++goal)
            worth[std::ranges::min_element(points, {}, [&](const auto& row) { return row[goal]; }) -
                  points.begin()] = unlimited;
        // Points are dropped a few at a time, but never two neighbours together, since each makes
        // the other look worthless.
        const std::size_t drops = std::min(kept.size() - count, 1 + kept.size() / 8);
        std::vector<bool> dropped(kept.size(), false);
        for (std::size_t drop = 0; drop < drops; ++drop) {
            const auto least =
                static_cast<std::size_t>(std::ranges::min_element(worth) - worth.begin());
            if (drop > 0 && std::isinf(worth[least])) break;
            dropped[least] = true;
            for (std::size_t i = std::max<std::size_t>(least, 1) - 1;
                 i <= least + 1 && i < worth.size(); ++i)
                worth[i] = unlimited;
        }
        for (std::size_t i = kept.size(); i-- > 0;) {
            if (!dropped[i]) continue;
            kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(i));
            points.erase(points.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
    return kept;
}

}  // namespace hxopt
