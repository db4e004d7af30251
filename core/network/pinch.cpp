#include "core/network/pinch.hpp"

#include <algorithm>
#include <functional>
#include <map>

namespace hxopt::network {

PinchTarget pinch_target(std::span<const Line> lines, double approach) {
    // `steps` holds the change in the net capacity rate at each temperature, going down the hot
    // streams' scale.
    std::map<double, double, std::greater<>> steps;
    for (const Line& line : lines) {
        const double shift = line.side == Side::hot ? 0.0 : approach;
        steps[line.inlet + shift] += line.capacity_rate();
        steps[line.target + shift] -= line.capacity_rate();
    }
    PinchTarget target{approach, {}, std::nullopt};
    double surplus = 0.0;
    double net_rate = 0.0;
    double above = 0.0;
    for (const auto& [temperature, step] : steps) {
        surplus += net_rate * (above - temperature);
        if (-surplus > target.utilities.heating) {
            target.utilities.heating = -surplus;
            target.hot_pinch = temperature;
        }
        net_rate += step;
        above = temperature;
    }
    target.utilities.cooling = std::max(0.0, surplus + target.utilities.heating);
    if (target.utilities.cooling == 0.0) target.hot_pinch.reset();
    return target;
}

CompositeCurves composite_curves(std::span<const Line> lines, double approach) {
    PerSide<std::map<double, double>> steps;
    for (const Line& line : lines) {
        steps[line.side][std::min(line.inlet, line.target)] += line.capacity_rate();
        steps[line.side][std::max(line.inlet, line.target)] -= line.capacity_rate();
    }
    CompositeCurves composites{approach, {}};
    for (const Side side : both_sides) {
        std::vector<CompositeCurves::Point>& curve = composites.curves[side];
        const double start =
            side == Side::hot ? 0.0 : pinch_target(lines, approach).utilities.cooling;
        double rate = 0.0;
        for (const auto& [temperature, step] : steps[side]) {
            curve.push_back({curve.empty() ? start
                                           : curve.back().heat +
                                                 rate * (temperature - curve.back().temperature),
                             temperature});
            rate += step;
        }
    }
    return composites;
}

}  // namespace hxopt::network
