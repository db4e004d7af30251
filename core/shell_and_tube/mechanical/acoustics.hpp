#pragma once

#include "core/fluids/fluid.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

/// Returns the speed of sound in a gas, taken as ideal. The pressure is absolute.
/// Check: air of 1.204 kg/m3 at 20 degC and 1 atm gives 343.2 m/s.
double speed_of_sound(const Properties& gas, double pressure, double temperature);

/// This screens a gas in a shell for a standing wave across it, as in section 6 of TEMA (from
/// memory and not checked). Frequencies are in Hz, and the velocity is that in the gaps between the
/// tubes. Check: 343.2 m/s in a shell of 0.8 m, with tubes of 19.05 mm at 30 degrees and a pitch
/// ratio of 1.25, gives a first mode of 183.3 Hz. At 8 m/s the buffeting is at 124.8 Hz.
struct Acoustics {
    Acoustics(const Bundle& bundle, double sound_speed, double gap_velocity, double strouhal);

    /// Returns true if one of the first three modes may be excited. A vapour that condenses slows
    /// down, and so passes through every lower frequency.
    [[nodiscard]] bool may_resonate(bool condenses) const;

    double first_mode;
    double shedding;
    double buffeting;
    /// TEMA's second condition holds for any mode below this frequency.
    double overrun;
};

}  // namespace hxopt::shell_and_tube
