#include "core/shell_and_tube/mechanical/expansion.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace hxopt::shell_and_tube {
namespace {

/// Returns the temperatures of the first and the last shell in series. Each is at the mean of its
/// stream, and a vapour or a pool holds it near saturation.
std::array<double, 2> shell_temperatures(const SolvedCase& solved, const Bundle& bundle) {
    const Flow& flow = solved.flow(bundle.shell_side());
    if (flow.change && bundle.shell_side() == Side::cold) return {flow.outlet, flow.outlet};
    const double reach = (flow.inlet - flow.outlet) * (1 - 1.0 / bundle.series) / 2;
    return {flow.mean() + reach, flow.mean() - reach};
}

double towards_tubes(const Bundle& bundle) {
    return bundle.tube_side == Side::hot ? 1.0 : -1.0;
}

}  // namespace

Range differences_without_joint(const SolvedCase& solved, const Bundle& bundle) {
    if (bundle.type == BundleType::floating_head && bundle.passes == 1) return at_most(-unlimited);
    if (bundle.type != BundleType::fixed_tubesheet) return {};
    const double in_steel = solved.spec().model.expansion_joint_above;
    if (!solved.screens_service()) return at_most(in_steel);
    const double sign = towards_tubes(bundle);
    Range free;
    for (const double shell : shell_temperatures(solved, bundle)) {
        const double of_shell = as_tube_material(*bundle.shell_material).strain_at(shell);
        const auto difference_at = [&](double strain) {
            return sign *
                   (bundle.tube_material->temperature_at_strain(of_shell + sign * strain) - shell);
        };
        free = free.overlap({difference_at(-in_steel * steel_expansion),
                             difference_at(in_steel * steel_expansion)});
    }
    // Steam that is let into a cold unit heats the shell at once, while the flow holds the tubes
    // cold.
    const Side outside = bundle.shell_side();
    const bool strains_at_start =
        outside == Side::hot && solved.conditions(outside).is_steam &&
        !forbids_bellows(solved, outside) &&
        !free.contains(solved.flow(outside).mean() - solved.flow(Side::cold).inlet);
    return strains_at_start ? at_most(-unlimited) : free;
}

double differential_strain(const SolvedCase& solved, const Bundle& bundle, Range differences) {
    double highest = 0.0;
    for (const double shell : shell_temperatures(solved, bundle))
        for (const double difference : {differences.min, differences.max})
            highest = std::max(
                highest, std::abs(bundle.tube_material->strain_at(shell + towards_tubes(bundle) *
                                                                              difference) -
                                  as_tube_material(*bundle.shell_material).strain_at(shell)));
    return highest;
}

}  // namespace hxopt::shell_and_tube
