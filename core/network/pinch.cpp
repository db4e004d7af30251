#include "core/network/pinch.hpp"

#include <algorithm>
#include <functional>
#include <map>

namespace hxopt::network {

PinchTarget pinch_target(std::span<const Line> lines, double approach) {
    // How the net capacity rate steps at each temperature on the hot scale, going down.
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

}  // namespace hxopt::network
