#include "core/shell_and_tube/geometry/geometry.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace hxopt::shell_and_tube {

double Tube::resistance(double conductivity) const {
    return area_diameter() * std::log(root_diameter() / bore()) / (2 * conductivity) +
           (fins != nullptr ? fins->resistance(conductivity) : 0.0);
}

double wall_of_gauge(int bwg) {
    static constexpr std::array microns{4191, 3759, 3404, 3048, 2769, 2413, 2108, 1829, 1651,
                                        1473, 1245, 1067, 889,  813,  711,  635,  559};
    return microns.at(static_cast<std::size_t>(bwg - 8)) / 1e6;
}

std::span<const int> gauges_made_in(double tube_od) {
    static constexpr std::array gauges{10, 12, 14, 16, 18, 20};
    const std::span all{gauges};
    if (tube_od < 0.017) return all.subspan(3, 3);
    if (tube_od < 0.022) return all.subspan(1, 5);
    if (tube_od < 0.028) return all.subspan(1, 4);
    return all.subspan(0, 4);
}

}  // namespace hxopt::shell_and_tube
