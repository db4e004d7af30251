#include "core/shell_and_tube/mechanical/acoustics.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/constants.hpp"
#include "core/base/real.hpp"

namespace hxopt::shell_and_tube {

double speed_of_sound(const Properties& gas, double pressure, double temperature) {
    // No gas has a higher ratio of specific heats than a monatomic one.
    const double specific_constant =
        std::min(pressure / (gas.density * (temperature + zero_celsius)), 0.4 * gas.specific_heat);
    return std::sqrt(gas.specific_heat / (gas.specific_heat - specific_constant) * pressure /
                     gas.density);
}

Acoustics::Acoustics(const Bundle& bundle, double sound_speed, double gap_velocity,
                     double strouhal) {
    const double tube = bundle.tube.flow_diameter();
    const double along = row_pitch_ratio(bundle.layout) * bundle.tube_pitch / tube;
    const double cell = tube_counts::area_per_tube(bundle.field()) / square(tube);
    first_mode = sound_speed / (2 * bundle.shell_diameter * std::sqrt(1 + 0.5 / cell));
    shedding = strouhal * gap_velocity / tube;
    buffeting = gap_velocity * (3.05 * square(1 - along / cell) + 0.28) / (tube * cell);
    overrun = gap_velocity / (2 * tube * (along - 0.5));
}

bool Acoustics::may_resonate(bool condenses) const {
    const Range close{condenses ? 0.0 : 0.8, 1.2};
    return first_mode < overrun || std::ranges::any_of(std::array{1, 2, 3}, [&](int mode) {
               return close.contains(mode * first_mode / shedding) ||
                      close.contains(mode * first_mode / buffeting);
           });
}

}  // namespace hxopt::shell_and_tube
