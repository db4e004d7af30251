#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace hxopt {

/// Interpolates linearly in a small table whose `places` rise. It is constant beyond the ends.
template <std::size_t N>
double interpolate(const std::array<double, N>& places, const std::array<double, N>& values,
                   double place) {
    std::size_t above = 1;
    while (above + 1 < N && places[above] < place) ++above;
    return std::lerp(
        values[above - 1], values[above],
        std::clamp((place - places[above - 1]) / (places[above] - places[above - 1]), 0.0, 1.0));
}

}  // namespace hxopt
