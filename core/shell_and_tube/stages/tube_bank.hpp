#pragma once

#include <span>

#include "core/shell_and_tube/correlations/bell_delaware.hpp"
#include "core/shell_and_tube/stages/case_constants.hpp"
#include "core/shell_and_tube/stages/tube_supports.hpp"

namespace hxopt::shell_and_tube {

/// The gaps that the shell stream finds across the bundle, for tubes this far apart.
double open_width(const Bundle& bundle, double pitch_across_flow);

/// The tube bank as the shell stream meets it. Independent of tube wall and shells in series.
struct ShellSideBank {
    ShellSideBank(const CaseConstants& constants, const Bundle& bundle);

    Side side;
    std::span<const Zone>
        zones;         ///< that its method rates: for a vapour, those of BundleCondensation
    Properties fluid;  ///< at the mean temperature
    double mass_flow;  ///< along one path of one shell

    double shell_diameter;
    double film_factor;
    double friction_factor;  ///< over that of plain tubes
    double length_scale;     ///< of the Reynolds number
    double min_viscosity;    ///< of the zones
    double tube_diameter;
    double tube_gap;
    double crossflow_width;  ///< flow area over baffle spacing
    double pitch_width;      ///< the same, for the pitch velocity that drives vibration
    double bypass_fraction;
    double row_pitch;
    double log_pitch_term;
    bell_delaware::IdealBank fits;
    PlateSizes plates;

private:
    ShellSideBank(const CaseConstants& constants, const Bundle& bundle, const Bundle& crossed);
};

/// What follows from the baffle cut.
struct BaffleWindow {
    BaffleWindow() = default;
    BaffleWindow(const Bundle& bundle, const ShellSideBank& bank, const PlateOutline& outline);
    BaffleWindow(const Bundle& bundle, const ShellSideBank& bank, double baffle_cut)
        : BaffleWindow(bundle, bank, PlateOutline{bundle, baffle_cut}) {}

    /// Round the rim and the tubes of one baffle, given the area round one tube.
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
    double holes = 0.0;        ///< in one baffle
    double rim_leak = 0.0;     ///< area
    double baffle_mass = 0.0;  ///< at the least thickness
};

/// What follows from the sealing strips.
struct BundleBypass {
    BundleBypass() = default;
    BundleBypass(const ShellSideBank& bank, const BaffleWindow& window, double pairs);

    double strip_pairs = 0.0;
    double jb = 1.0;
    double rb = 1.0;
    double laminar_jb = 1.0;
    double laminar_rb = 1.0;
};

/// Without this, a narrow cut could force through the window what the limit on shell velocity
/// forbids across the bundle. Kern's method sees no window.
template <class Check>
void check_window(const CaseConstants& constants, const Bundle& bundle, const BaffleWindow& window,
                  Check& check) {
    const Range& allowed = constants.window_velocity[bundle.shell_side()];
    if (constants.sees_windows)
        check(Limit::window_velocity, window.velocity, allowed.min, allowed.max);
}

}  // namespace hxopt::shell_and_tube
