#include "core/shell_and_tube/solution.hpp"

#include <functional>

namespace hxopt::shell_and_tube {

Solution::Solution(const Conditions& conditions, const Geometry& geometry,
                   std::optional<double> scale_thickness)
    : state(conditions, geometry.bundle),
      frame(state, geometry.tube_length),
      bank(conditions, geometry.bundle),
      window(geometry.bundle, bank, geometry.baffling.cut),
      bypass(bank, window, geometry.baffling.strip_pairs),
      spacing(frame.baffled_length, geometry.baffling.count, geometry.baffling.inlet_ratio,
              geometry.baffling.outlet_ratio),
      crossflow(bank, spacing.central),
      compartments(bank, spacing, crossflow),
      baffled(bank, window, spacing, crossflow, compartments),
      shell_side(bank.uses_kern ? kern_shell_side(bank, spacing, crossflow) : baffled.with(bypass)),
      performance(frame, shell_side) {
    const auto& scaling = conditions.service.stream(state.bundle.tube_side).scaling;
    if (!scaling) return;
    frame.add_scale(scale_thickness ? *scale_thickness : scale_after(scaling->cleaning_interval),
                    scaling->constants.conductivity);
    performance = {frame, shell_side};
}

double Solution::scale_after(double time) const {
    const Scaling& scaling =
        state.conditions.service.stream(state.bundle.tube_side).scaling.value();
    const auto surface = [&](double thickness) {
        return surface_temperature(thickness / scaling.constants.conductivity *
                                   state.diameter_ratio);
    };
    return ScaleGrowth{scaling, scaling_flow()}.thickness_after(time, std::cref(surface),
                                                                frame.scale_thickness);
}

ScalingFlow Solution::scaling_flow() const {
    const Flow& flow = state.conditions.service.flow(state.bundle.tube_side);
    return {state.tube_flow.velocity(), state.bundle.tube_bore(), flow.fluid.density,
            flow.fluid.viscosity, flow.outlet};
}

double Solution::surface_temperature(double scale_resistance) const {
    const Service& service = state.conditions.service;
    const double resistance = performance.resistance - frame.scale_resistance + scale_resistance;
    return service.flow(state.bundle.tube_side).mean() +
           state.f_factor * service.duty().lmtd * performance.tube_resistance / resistance;
}

Score score(const Conditions& conditions, const Geometry& geometry) {
    const Solution solution{conditions, geometry};
    if (!(solution.frame.baffled_length > 0.0)) return Score::unratable();
    const Totals<double> totals = solution.totals();
    Score result{conditions.service.objectives(totals), solution.performance.overdesign,
                 totals.pressure_drop};
    solution.check_limits(result);
    return result.or_unratable();
}

}  // namespace hxopt::shell_and_tube
