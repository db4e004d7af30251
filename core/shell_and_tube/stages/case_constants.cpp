#include "core/shell_and_tube/stages/case_constants.hpp"

#include <algorithm>
#include <cmath>

#include "core/shell_and_tube/correlations/shell_passes.hpp"
#include "core/shell_and_tube/mechanical/tube_checks.hpp"

namespace hxopt::shell_and_tube {

CaseConstants::CaseConstants(const SolvedCase& of)
    : solved(of),
      method(shell_method_named(of.spec().model.shell_side)),
      condensation(of.duty()),
      compartments_for_counterflow(
          of.duty().pool
              ? 0.0
              : std::min(enough_compartments(counterflow_ntu(), of.duty().capacity_ratio),
                         2 * max_shells * (max_baffles + 1) + 1.0)),
      m_few_baffles(static_cast<std::size_t>(compartments_for_counterflow) + 1) {
    const StatedLimits& limits = solved.spec().limits;

    for (const TubeMaterial& material : tube_materials())
        m_usual.push_back(solved.spec().practice.of_metal(material.metal.name));
    for (const Side side : both_sides) {
        design_pressure[side] = solved.stream(side).design_pressure;
        tube_velocity[side] =
            solved.velocities(side, limits.tube_velocity, {1.0, max_tube_velocity});
        shell_velocity[side] =
            solved.velocities(side, limits.shell_velocity, {min_shell_velocity, 1.5});
        window_velocity[side] =
            solved.velocities(side, limits.window_velocity, at_most(3.5)).allowed;
    }
}

double CaseConstants::counterflow_ntu() const {
    const Duty& duty = solved.duty();
    return duty.heat / (duty.smaller_capacity_rate * duty.counterflow_difference);
}

double CaseConstants::few_baffles_f_factor(double compartments) const {
    if (!(compartments < compartments_for_counterflow)) return 1.0;
    return m_few_baffles.at(static_cast<std::size_t>(compartments), [&] {
        return compartments_f_factor(counterflow_ntu() / compartments,
                                     solved.duty().capacity_ratio);
    });
}

// The end differences form a geometric series from shell to shell. Heat curves that bulge apart
// raise the result by the ratio of their mean difference to the LMTD.
double CaseConstants::largest_mean_difference(int series) const {
    const auto& [hot, cold] = solved.duty().flows;
    const double larger = std::max(hot.inlet - cold.outlet, hot.outlet - cold.inlet);
    const double ratio = std::min(hot.inlet - cold.outlet, hot.outlet - cold.inlet) / larger;
    const double bulge = std::max(1.0, solved.duty().counterflow_difference / solved.duty().lmtd);
    return bulge * larger * (1 + (series == 1 ? ratio : std::pow(ratio, 1.0 / series))) / 2;
}

double CaseConstants::max_water_velocity(const Bundle& bundle) const {
    if (!solved.rule(Rule::water_velocity).applies ||
        !solved.stream(bundle.tube_side).fluid.is_aqueous)
        return unlimited;
    return usual_for(*bundle.tube_material).most_water_velocity;
}

Velocities CaseConstants::tube_velocities(const Bundle& bundle) const {
    Velocities velocities = tube_velocity[bundle.tube_side];
    if (const double usual = max_water_velocity(bundle); usual < unlimited)
        velocities.allowed.max = std::max(velocities.allowed.max, usual);
    return velocities;
}

// A gas needs many tubes for its volume, and would get far too much area from long ones.
Range CaseConstants::allowed_slenderness(const Bundle& bundle) const {
    Range allowed = solved.spec().limits.length_to_diameter;
    if (const Flow& flow = solved.flow(bundle.tube_side); flow.phase == Phase::gas && !flow.change)
        allowed.min = std::min(allowed.min, solved.spec().practice.least_gas_slenderness);
    return allowed;
}

double CaseConstants::min_tube_wall(const Bundle& bundle) const {
    return wall_for_pressure(
        bundle.tube.root_diameter(), *bundle.tube_material,
        solved.spec().model.estimates_mechanics
            ? std::max(solved.design_temperature(Side::hot), solved.design_temperature(Side::cold))
            : solved.flow(Side::hot).inlet,
        design_pressure[bundle.tube_side], design_pressure[bundle.shell_side()]);
}

double CaseConstants::least_tube_od(Side tube_side) const {
    const Practice& practice = solved.spec().practice;
    return std::max(practice.least_tube_od,
                    solved.stream(tube_side).fouling > practice.heavy_fouling_above
                        ? practice.heavy_fouling_tube_od
                        : 0.0);
}

double CaseConstants::tube_velocity_of(const Bundle& bundle) const {
    return solved.flow(bundle.tube_side).volume_flow() * bundle.passes /
           (bundle.parallel * bundle.tubes.tubes * circle_area(bundle.tube.bore()));
}

double CaseConstants::tube_reynolds_of(const Bundle& bundle) const {
    const Properties& fluid = solved.flow(bundle.tube_side).fluid;
    return fluid.density * tube_velocity_of(bundle) * bundle.tube.bore() / fluid.viscosity;
}

}  // namespace hxopt::shell_and_tube
