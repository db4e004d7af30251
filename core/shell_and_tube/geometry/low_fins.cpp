#include "core/shell_and_tube/geometry/low_fins.hpp"

#include <array>
#include <cmath>

#include "core/base/constants.hpp"
#include "tube_count_tables/tube_count_tables.hpp"

namespace hxopt::shell_and_tube {
namespace {

constexpr double fin_thickness = 0.00038;

}  // namespace

double LowFins::efficiency(double film, double conductivity) const {
    const double height =
        (tube_od - root_diameter) / 2 * (1 + 0.35 * std::log(tube_od / root_diameter));
    const double reach = height * std::sqrt(2 * film / (conductivity * fin_thickness));
    return std::tanh(reach) / reach;
}

double LowFins::resistance(double conductivity) const {
    constexpr double usual_film = 1000.0;
    const double root_share = pi * root_diameter * (1 - fins_per_metre * fin_thickness) / area;
    return (1 / std::lerp(efficiency(usual_film, conductivity), 1.0, root_share) - 1) / usual_film;
}

const LowFins* low_fins_for(double tube_od) {
    static constexpr std::array<LowFins, 3> sizes{{{0.01588, 0.01270, 0.01359, 0.123},
                                                   {0.01905, 0.01588, 0.01676, 0.151},
                                                   {0.02540, 0.02223, 0.02311, 0.207}}};
    for (const LowFins& fins : sizes)
        if (std::abs(fins.tube_od - tube_od) <= tube_counts::match_tolerance) return &fins;
    return nullptr;
}

}  // namespace hxopt::shell_and_tube
