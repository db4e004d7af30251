#include "core/shell_and_tube/stages/case_constants.hpp"

#include <algorithm>
#include <cmath>

#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/correlations/shell_passes.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/mechanical/tube_checks.hpp"
#include "core/shell_and_tube/shells/other_shells.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// Of the shell's diameter.
constexpr double widest_shell_nozzle = 0.51;
constexpr double widest_tube_nozzle = 0.61;

double size_two_phase_inlet(const SolvedCase& solved, const Bundle& bundle, Side side,
                            std::span<const double> bores, double wanted_flux) {
    const NozzleFlow inlet = nozzle_flows(solved, bundle, side).inlet;
    return size_nozzle(bores, inlet.mass_flow, inlet.density,
                       std::min(inlet.usual_flux, wanted_flux),
                       (side == bundle.tube_side ? widest_tube_nozzle : widest_shell_nozzle) *
                           bundle.shell_diameter);
}

}  // namespace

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
    const Held& held = solved.spec().held;
    for (const TubeMaterial& material : tube_materials())
        m_usual.push_back(solved.spec().practice.of_metal(material.metal.name));
    for (const Side side : both_sides) {
        design_pressure[side] = solved.stream(side).design_pressure;
        tube_velocity[side] =
            solved.velocity_range(side, limits.tube_velocity,
                                  {solved.min_velocity(1.0, held.pace.tube), max_tube_velocity});
        shell_velocity[side] =
            solved.velocity_range(side, limits.shell_velocity,
                                  {solved.min_velocity(min_shell_velocity, held.pace.shell), 1.5});
        window_velocity[side] = solved.velocity_range(side, limits.window_velocity, at_most(3.5));
    }
}

double CaseConstants::counterflow_ntu() const {
    const Duty& duty = solved.duty();
    return duty.heat / (duty.smaller_capacity_rate * duty.counterflow_difference);
}

const Profile& CaseConstants::multipass(Side tube_side, int shell_passes) const {
    return m_multipass.at(
        2 * static_cast<std::size_t>(shell_passes - 1) + (tube_side == Side::hot ? 1 : 0),
        [&] { return multipass_profile(solved.duty(), tube_side, shell_passes); });
}

const Profile& CaseConstants::profile(const Bundle& bundle) const {
    if (bundle.shell_type == ShellType::j)
        return m_divided.at(
            4 * static_cast<std::size_t>(bundle.series - 1) + (bundle.passes == 1 ? 2 : 0) +
                (bundle.tube_side == Side::hot ? 1 : 0),
            [&] {
                return divided_flow_profile(solved.duty(), bundle,
                                            multipass(bundle.tube_side, bundle.series));
            });
    // A pool is at one temperature, so against it passes do not matter.
    if (bundle.passes == bundle.shell_passes() || solved.duty().pool)
        return solved.duty().counterflow;
    return multipass(bundle.tube_side, bundle.series * bundle.shell_passes());
}

double CaseConstants::few_baffles_f_factor(double compartments) const {
    if (!(compartments < compartments_for_counterflow)) return 1.0;
    return m_few_baffles.at(static_cast<std::size_t>(compartments), [&] {
        return compartments_f_factor(counterflow_ntu() / compartments,
                                     solved.duty().capacity_ratio);
    });
}

// From shell to shell the end differences form a geometric series. Curves that bulge apart add
// their share.
double CaseConstants::largest_mean_difference(int series) const {
    const auto& [hot, cold] = solved.duty().flows;
    const double larger = std::max(hot.inlet - cold.outlet, hot.outlet - cold.inlet);
    const double ratio = std::min(hot.inlet - cold.outlet, hot.outlet - cold.inlet) / larger;
    const double bulge = std::max(1.0, solved.duty().counterflow_difference / solved.duty().lmtd);
    return bulge * larger * (1 + (series == 1 ? ratio : std::pow(ratio, 1.0 / series))) / 2;
}

double CaseConstants::most_water_velocity(const Bundle& bundle) const {
    if (!solved.holds(Rule::water_velocity) || !solved.stream(bundle.tube_side).fluid.is_aqueous)
        return unlimited;
    return usual_for(*bundle.tube_material).most_water_velocity;
}

Range CaseConstants::allowed_tube_velocity(const Bundle& bundle) const {
    Range allowed = tube_velocity[bundle.tube_side];
    if (solved.stream(bundle.tube_side).fluid.is_aqueous && !solved.spec().limits.tube_velocity.max)
        if (const double most = usual_for(*bundle.tube_material).most_water_velocity;
            most < unlimited)
            allowed.max = std::max(allowed.max, most);
    return allowed;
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

NozzleFlows nozzle_flows(const SolvedCase& solved, const Bundle& bundle, Side side) {
    NozzleFlows flows{solved.flow(side), side, bundle.parallel, solved.spec().model};
    flows.inlet.mass_flow /= bundle.paths(side);
    return flows;
}

double outlet_bore(const SolvedCase& solved, const Bundle& bundle, Side side) {
    const bool in_tubes = side == bundle.tube_side;
    if (const double stated = in_tubes ? bundle.tube_outlet : bundle.shell_outlet; stated > 0.0)
        return stated;
    if (!solved.flow(side).change) {
        const double inlet = inlet_bore(bundle, side);
        if (bundle.paths(side) == 1) return inlet;
        // Pipe sizes rise by a third to a half, so one that is a fifth faster is the nearest.
        const NozzleFlow outflow = shell_outflow(solved, bundle);
        return std::max(inlet,
                        size_nozzle(standard_pipe_bores(), outflow.mass_flow, outflow.density,
                                    1.45 * shell_nozzle_flux(solved, bundle),
                                    widest_tube_nozzle * bundle.shell_diameter));
    }
    const double share = in_tubes             ? widest_tube_nozzle
                         : bundle.is_kettle() ? 1.0
                                              : widest_shell_nozzle;
    return nozzle_flows(solved, bundle, side).outlet.usual_bore(share * bundle.shell_diameter);
}

NozzleFlow shell_outflow(const SolvedCase& solved, const Bundle& bundle) {
    const Flow& flow = solved.flow(bundle.shell_side());
    return flow.change ? nozzle_flows(solved, bundle, bundle.shell_side()).outlet
                       : NozzleFlow{flow.mass_flow / bundle.parallel, flow.fluid.density};
}

double shell_nozzle_flux(const SolvedCase& solved, const Bundle& bundle) {
    const Side side = bundle.shell_side();
    return momentum_flux(inlet_flow(solved, bundle, side), solved.flow(side).fluid.density,
                         bundle.shell_nozzle);
}

bool needs_impingement_plate(const SolvedCase& solved, const Bundle& bundle) {
    return condenses_in_shell(solved.duty(), bundle) ||
           shell_nozzle_flux(solved, bundle) > solved.spec().model.nozzle_momentum_flux;
}

bool has_impingement_plate(const SolvedCase& solved, const Bundle& bundle) {
    return !bundle.is_kettle() &&
           bundle.impingement_plate.value_or(needs_impingement_plate(solved, bundle));
}

// A nozzle wider than the tables allow for, up to half the shell, is taken
// only to stay within TEMA's entrance flux, or a lower one that is wanted.
double CaseConstants::size_shell_nozzle(const Bundle& bundle, std::span<const double> bores,
                                        double wanted_flux) const {
    const Flow& flow = solved.flow(bundle.shell_side());
    if (flow.change)
        return size_two_phase_inlet(solved, bundle, bundle.shell_side(), bores, wanted_flux);
    const auto size = [&](double max_flux, double share_of_shell) {
        return size_nozzle(bores, inlet_flow(solved, bundle, bundle.shell_side()),
                           flow.fluid.density, max_flux, share_of_shell * bundle.shell_diameter);
    };

    return std::max(size(solved.spec().model.nozzle_momentum_flux, tabled_nozzle_share),
                    size(std::min(max_entrance_flux, wanted_flux), widest_shell_nozzle));
}

double CaseConstants::size_tube_nozzle(const Bundle& bundle, std::span<const double> bores,
                                       double wanted_flux) const {
    const Flow& flow = solved.flow(bundle.tube_side);
    if (flow.change)
        return size_two_phase_inlet(solved, bundle, bundle.tube_side, bores, wanted_flux);
    return size_nozzle(bores, flow.mass_flow / bundle.parallel, flow.fluid.density,
                       std::min(solved.spec().model.nozzle_momentum_flux, wanted_flux),
                       widest_tube_nozzle * bundle.shell_diameter);
}

}  // namespace hxopt::shell_and_tube
