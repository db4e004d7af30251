#pragma once

#include <span>

#include "core/shell_and_tube/correlations/bell_delaware.hpp"
#include "core/shell_and_tube/stages/case_constants.hpp"
#include "core/shell_and_tube/stages/tube_supports.hpp"

namespace hxopt::shell_and_tube {

/// Returns the summed width of the gaps that the shell stream finds across the bundle, for tubes
/// this far apart.
double open_width(const Bundle& bundle, double pitch_across_flow);

/// A ShellSideBank is the tube bank as the shell stream meets it. It does not depend on the tube
/// wall or on the number of shells in series.
struct ShellSideBank {
    ShellSideBank(const CaseConstants& constants, const Bundle& bundle);

    Side side;
    /// The shell-side method rates these zones. A condensing vapour has the two of
    /// BundleCondensation.
    std::span<const Zone> zones;
    Properties fluid;  ///< The properties are taken at the mean temperature.
    double mass_flow;  ///< The mass flow is that along one path of one shell.

    double shell_diameter;
    double film_factor;
    double friction_factor;  ///< The friction factor is relative to that of plain tubes.
    double length_scale;     ///< The Reynolds number is based on this length.
    double min_viscosity;    ///< The minimum is taken over the zones.
    double tube_diameter;
    double tube_gap;
    double crossflow_width;  ///< The crossflow width is the crossflow area over the baffle spacing.
    /// The pitch width times the baffle spacing is the area for the pitch velocity, which drives
    /// vibration.
    double pitch_width;
    double bypass_fraction;
    double row_pitch;
    double log_pitch_term;
    bell_delaware::IdealBank fits;
    PlateSizes plates;

private:
    ShellSideBank(const CaseConstants& constants, const Bundle& bundle, const Bundle& crossed);
};

/// A BaffleWindow holds what follows from the baffle cut.
struct BaffleWindow {
    BaffleWindow() = default;
    BaffleWindow(const Bundle& bundle, const ShellSideBank& bank, const PlateOutline& outline);
    BaffleWindow(const Bundle& bundle, const ShellSideBank& bank, double baffle_cut)
        : BaffleWindow(bundle, bank, PlateOutline{bundle, baffle_cut}) {}

    /// Returns the leak area around the rim and the tubes of one baffle, given that around one
    /// tube.
    template <class Real>
    [[nodiscard]] Real leak_area(const Real& hole_gap) const {
        return rim_leak + holes * hole_gap;
    }

    double cut = 0.0;
    double jc = 0.0;
    double flow_area = 0.0;
    double velocity = 0.0;
    double hydraulic_diameter = 0.0;
    double crossflow_rows = 0.0;
    double window_rows = 0.0;
    double holes = 0.0;        ///< The holes are those of one baffle, in one shell pass.
    double rim_leak = 0.0;     ///< The rim leak is an area, in m2.
    double baffle_mass = 0.0;  ///< The mass of one baffle is taken at the minimum thickness.
};

/// A BundleBypass holds the bypass corrections that follow from the sealing strips.
struct BundleBypass {
    BundleBypass() = default;
    BundleBypass(const ShellSideBank& bank, const BaffleWindow& window, double pairs);

    double strip_pairs = 0.0;
    double jb = 1.0;
    double rb = 1.0;
    double laminar_jb = 1.0;
    double laminar_rb = 1.0;
};

/// Checks the window velocity, since a narrow cut could otherwise force through the window a
/// velocity that is forbidden across the bundle. A method that models no window, such as Kern's,
/// skips the check.
template <class Check>
void check_window(const CaseConstants& constants, const Bundle& bundle, const BaffleWindow& window,
                  Check& check) {
    const Range& allowed = constants.window_velocity[bundle.shell_side()];
    if (constants.sees_windows)
        check(Limit::window_velocity, window.velocity, allowed.min, allowed.max);
}

}  // namespace hxopt::shell_and_tube
