#include "core/shell_and_tube/stages/case_constants.hpp"

#include <algorithm>
#include <cmath>

#include "core/shell_and_tube/correlations/shell_passes.hpp"
#include "core/shell_and_tube/mechanical/tube_checks.hpp"

namespace hxopt::shell_and_tube {

namespace {

double thinning_of(const SolvedCase& solved, Side side) {
    const Flow& flow = solved.flow(side);
    if (flow.change || !solved.screens_service()) return 1.0;
    const double lowest = solved.stream(side).fluid.at(solved.temperatures(side).max).density;
    return std::sqrt(std::max(1.0, flow.fluid.density / lowest));
}

}  // namespace

double min_tube_wall(const SolvedCase& solved, Side tube_side, const TubeMaterial& metal,
                     double tube_od) {
    const double temperature = solved.spec().model.estimates_mechanics
                                   ? solved.design_temperature()
                                   : solved.flow(Side::hot).inlet;
    const auto pressure = [&](Side side) {
        return solved.stream(side).design_pressure +
               (solved.holds_vacuum(opposite(side)) ? atmosphere : 0.0);
    };
    return wall_for_pressure(tube_od,
                             solved.screens_service() ? metal.strength_at(temperature)
                                                      : metal.rough_strength_at(temperature),
                             pressure(tube_side), pressure(opposite(tube_side)));
}

CaseConstants::CaseConstants(const SolvedCase& of)
    : solved(of),
      method(shell_method_named(of.spec().model.shell_side)),
      condensation(of.duty()),
      thinning{thinning_of(of, Side::hot), thinning_of(of, Side::cold)},
      compartments_for_counterflow(
          of.duty().pool
              ? 0.0
              : std::min(enough_compartments(counterflow_ntu(), of.duty().capacity_ratio),
                         2 * max_shells * (max_baffles + 1) + 1.0)),
      m_few_baffles(static_cast<std::size_t>(compartments_for_counterflow) + 1) {
    const StatedLimits& limits = solved.spec().limits;
    const Practice& practice = solved.spec().practice;
    if (solved.screens_service() && !limits.states_fluid_elastic_ratio)
        vibration_margin = practice.vibration_margin;
    for (const TubeMaterial& material : tube_materials())
        m_usual.push_back(practice.of_metal(material.metal.name));
    const auto by_stream = [&](const VelocityLimit& stated, Range usual, double when_fouling) {
        return PerSide<Velocities>{solved.velocities(Side::hot, stated, usual, when_fouling),
                                   solved.velocities(Side::cold, stated, usual, when_fouling)};
    };
    tube_velocity =
        by_stream(limits.tube_velocity, {1.0, max_tube_velocity}, practice.fouling_tube_velocity);
    shell_velocity = by_stream(limits.shell_velocity, {min_shell_velocity, 1.5},
                               practice.fouling_shell_velocity);
    const auto [hot, cold] = by_stream(limits.window_velocity, at_most(3.5), 0.0);
    window_velocity = {hot.allowed, cold.allowed};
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
