#pragma once

#include "core/base/constants.hpp"
#include "core/shell_and_tube/geometry/low_fins.hpp"

namespace hxopt::shell_and_tube {

/// Walls closer than this are one.
constexpr double same_wall = 1e-5;

/// One tube, in m. Its diameters are all alike for a plain tube; a finned one differs in each, so
/// every equation asks for the one that it means.
struct Tube {
    double od = 0.0;    ///< of the plain ends: for the layout, the holes and the catalogue
    double wall = 0.0;  ///< under the fins, if it has any
    int bwg = 0;        ///< 0 when the wall is given as a length
    const LowFins* fins = nullptr;

    /// Of the wall that bends, conducts and holds the pressure.
    [[nodiscard]] double root_diameter() const {
        return fins != nullptr ? fins->root_diameter : od;
    }
    [[nodiscard]] double bore() const { return root_diameter() - 2 * wall; }
    /// What blocks the shell stream, and sets its Reynolds number. A plain tube of this size has
    /// as much metal, too.
    [[nodiscard]] double flow_diameter() const {
        return fins != nullptr ? fins->flow_diameter : od;
    }
    /// The outside area of a metre, over pi.
    [[nodiscard]] double area_diameter() const { return fins != nullptr ? fins->area / pi : od; }

    [[nodiscard]] double metal_section() const {
        return circle_area(flow_diameter()) - circle_area(bore());
    }

    /// Of the wall and any fins, on the outside area.
    [[nodiscard]] double resistance(double conductivity) const;
};

}  // namespace hxopt::shell_and_tube
