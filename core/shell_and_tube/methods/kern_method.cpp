#include "core/shell_and_tube/methods/kern_method.hpp"

#include <cmath>

#include "core/shell_and_tube/stages/rating_stages.hpp"

namespace hxopt::shell_and_tube {

double Kern::length_scale(const Bundle& bundle) const {
    const double cell = is_triangular(bundle.layout) ? 3.46 : 4.0;
    const double diameter = bundle.tube.flow_diameter();
    return cell * square(bundle.tube_pitch) / (pi * diameter) - diameter;
}

double Kern::crossflow_width(const Bundle& bundle) const {
    return bundle.shell_diameter * (1 - bundle.tube.flow_diameter() / bundle.tube_pitch);
}

void Kern::rate(BaffledShellSide& side) const {
    side.rate_by(*this);
}

Notices Kern::notices(const BaffledShellSide& side) const {
    Notices out;
    if (const auto reynolds = Range{2e3, 1e6}.end_outside(side.reynolds_range()))
        out.add("shell_reynolds_range", "model.shell_side", "Shell-side Re of ",
                std::round(*reynolds),
                " is outside the range of Kern's method, 2,000 to 1,000,000.");
    if (std::abs(side.window.cut - assumed_cut().value()) > 1e-9)
        out.add("baffle_cut_range", "design.baffle_cut",
                "Kern's method holds for a 25 % baffle cut, and ignores any other.");
    return out;
}

}  // namespace hxopt::shell_and_tube
