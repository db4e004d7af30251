#pragma once

#include <cstddef>
#include <vector>

#include "optimizers/dominance.hpp"

// These functions measure a front. Each scales every goal so that a reference front spans 0 to 1.
namespace hxopt {

/// Returns the volume that `front` dominates, up to 1.1 in every goal. `reference` must not be
/// empty.
double hypervolume(const GoalTable& front, const GoalTable& reference);

/// Returns the mean, over the points of `reference`, of the distance to the nearest point of
/// `front`. `front` must not be empty.
double inverted_generational_distance(const GoalTable& front, const GoalTable& reference);

/// Returns IGD+ (Ishibuchi and others, 2015). It is the inverted generational distance in which a
/// goal counts only where the point of `front` is worse than the reference point.
double igd_plus(const GoalTable& front, const GoalTable& reference);

/// Returns the index of the point with the smallest sum of scaled goals, which lies furthest below
/// the plane through the extremes.
std::size_t knee_of(const GoalTable& front);

/// Thins the front to `count` points by dropping those that add the least hypervolume, and returns
/// the remaining indices in ascending order. The best point in each goal always remains.
std::vector<std::size_t> most_telling(const GoalTable& front, std::size_t count);

}  // namespace hxopt
