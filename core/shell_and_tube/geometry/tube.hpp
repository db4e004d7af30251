#pragma once

#include "core/base/constants.hpp"
#include "core/shell_and_tube/geometry/low_fins.hpp"

namespace hxopt::shell_and_tube {

/// Two tube walls that differ by less than this, in m, count as the same.
constexpr double same_wall = 1e-5;

/// A Tube gives its sizes in m. Its outside diameters are all equal if it is plain. They all differ
/// if it is finned, so every equation asks for the diameter that it means.
struct Tube {
    /// The outside diameter is that of the plain ends. The layout, holes and catalogue use it.
    double od = 0.0;
    double wall = 0.0;  ///< The wall of a finned tube is measured under the fins.
    int bwg = 0;        ///< The gauge is 0 if the wall is given as a length.
    const LowFins* fins = nullptr;

    /// Returns the outside diameter of the wall that bends, conducts and holds the pressure.
    [[nodiscard]] double root_diameter() const {
        return fins != nullptr ? fins->root_diameter : od;
    }
    [[nodiscard]] double bore() const { return root_diameter() - 2 * wall; }
    /// Returns the diameter that blocks the shell stream and sets its Reynolds number. A plain tube
    /// of this diameter also has as much metal.
    [[nodiscard]] double flow_diameter() const {
        return fins != nullptr ? fins->flow_diameter : od;
    }
    /// Returns the outside area of one metre of tube, divided by pi.
    [[nodiscard]] double area_diameter() const { return fins != nullptr ? fins->area / pi : od; }

    [[nodiscard]] double metal_section() const {
        return circle_area(flow_diameter()) - circle_area(bore());
    }

    /// Returns the thermal resistance of the wall and any fins, on the outside area.
    [[nodiscard]] double resistance(double conductivity) const;
};

}  // namespace hxopt::shell_and_tube
