#pragma once

namespace hxopt::shell_and_tube {

constexpr double fins_per_metre = 748.0;

/// Low fins are rolled into a tube whose ends stay plain. The sizes are Wolverine's, as Ludwig
/// tabulates them (table 10-39). Lengths are in m.
struct LowFins {
    double tube_od;
    double root_diameter;
    /// A plain tube of the flow diameter blocks as much of the shell stream as the finned tube
    /// does.
    double flow_diameter;
    double area;  ///< The area is that of the outside of one metre of tube, in m2.

    /// Returns Schmidt's efficiency of fins 0.38 mm thick. The formula is from memory, and no range
    /// is known for it. `film` is the conductance of the film and its fouling together, in W/(m2
    /// K).
    /// Check: a 19.05 mm tube, 1000 W/(m2 K) and 50 W/(m K) give 0.9109; the exact value is 0.9133.
    [[nodiscard]] double efficiency(double film, double conductivity) const;

    /// Returns the resistance that conduction in the fins adds, on the whole outside area. It falls
    /// only slowly as the film coefficient rises, so it is taken at 1000 W/(m2 K), and errs on the
    /// safe side above that.
    /// Check: a 19.05 mm tube and 50 W/(m K) give 7.30e-5 m2 K/W.
    [[nodiscard]] double resistance(double conductivity) const;
};

/// Returns null for a tube size that is not made with fins.
const LowFins* low_fins_for(double tube_od);

/// Finned tubes are made with walls of 14 to 18 BWG under the fins.
constexpr bool is_made_with_fins(int bwg) {
    return bwg >= 14 && bwg <= 18;
}

/// A finned bank has 1.4 times the friction factor of a plain one, and the same Colburn j from Re
/// 1000 up (Taborek, from memory and not checked). The lower j of slower flow is not modelled.
constexpr double finned_friction_ratio = 1.4;
constexpr double min_finned_reynolds = 1000.0;

}  // namespace hxopt::shell_and_tube
