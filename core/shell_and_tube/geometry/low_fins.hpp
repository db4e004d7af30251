#pragma once

namespace hxopt::shell_and_tube {

constexpr double fins_per_metre = 748.0;

/// Integral fins, rolled into a tube whose ends stay plain. Wolverine's sizes, as
/// Ludwig tabulates them. Lengths in m.
struct LowFins {
    double tube_od;
    double root_diameter;
    double flow_diameter;  ///< of the plain tube that blocks as much of the shell stream
    double area;           ///< outside, of one metre

    /// Schmidt's, for a film and fouling of this conductance in W/(m2 K), on fins of 0.38 mm.
    /// Check: 19.05 mm, 1000 and 50 W/(m K) give 0.9109.
    [[nodiscard]] double efficiency(double film, double conductivity) const;

    /// What the fins' own conduction adds, on the whole outside area. It falls only slowly as the
    /// film improves, so it is taken at 1000 W/(m2 K); above that it errs on the safe side.
    [[nodiscard]] double resistance(double conductivity) const;
};

/// Null for a size that is not made with fins.
const LowFins* low_fins_for(double tube_od);

/// The walls under the fins that are made: 18 to 14 BWG.
constexpr bool is_made_with_fins(int bwg) {
    return bwg >= 14 && bwg <= 18;
}

/// Of a finned bank over a plain one (Taborek, as recalled). Its j is a plain bank's from this
/// Reynolds number on; the lower j beneath it is not modelled.
constexpr double finned_friction_ratio = 1.4;
constexpr double min_finned_reynolds = 1000.0;

}  // namespace hxopt::shell_and_tube
