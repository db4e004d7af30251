#pragma once

#include <algorithm>

#include "core/case/rules.hpp"
#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/stages/crossflow.hpp"

namespace hxopt::shell_and_tube {

// This file checks the limits that a case's practice adds. They are grouped by the stage at which
// each can be checked.

/// Returns whether the tube and shell metals withstand the streams that they touch. A metal that
/// the case's `search` states always passes.
bool metals_suit(const SolvedCase& solved, const Bundle& bundle);

/// HottestPart describes the part that comes closest to the maximum temperature for which its metal
/// can be checked.
struct HottestPart {
    double temperature;
    double allowed;
};

HottestPart hottest_part(const SolvedCase& solved, const Bundle& bundle);

/// Returns rho v^2 in the shell inlet. Where two inlets share one outlet, it returns the outlet's
/// value if that is higher.
double fastest_shell_nozzle_flux(const SolvedCase& solved, const Bundle& bundle);

/// Any built-in aqueous liquid that enters at 0 to 45 degC counts as cooling water, including a
/// glycol or a brine.
inline bool wants_water_in_tubes(const SolvedCase& solved) {
    const Stream& cold = solved.stream(Side::cold);
    return solved.holds(Rule::water_in_tubes) && cold.fluid.is_aqueous && !cold.phases &&
           Range{0.0, 45.0}.contains(solved.flow(Side::cold).inlet);
}

/// Two tube lengths that differ by less than this, in m, count as the same, since 16 ft is also
/// sold as 4.88 m.
constexpr double same_length = 0.005;

/// Checks that the flow is laminar throughout or turbulent throughout, whichever it is closer to.
template <class Check>
void check_settled_flow(const SolvedCase& solved, Limit limit, Side side, double mean_reynolds,
                        Check& check) {
    if (!solved.holds(Rule::settled_tube_flow)) return;
    const Range reynolds = solved.duty().reynolds_range(side, mean_reynolds);
    if (reynolds.max * reynolds.min < laminar_tube_reynolds * turbulent_tube_reynolds)
        check(limit, reynolds.max, -unlimited, laminar_tube_reynolds);
    else
        check(limit, reynolds.min, turbulent_tube_reynolds, unlimited);
}

template <class Check>
void check_bundle_practice(const CaseConstants& constants, const Bundle& bundle, Check& check) {
    const SolvedCase& solved = constants.solved;
    const Practice& practice = solved.spec().practice;
    const auto require = [&](Limit limit, bool is_met) {
        check(limit, is_met ? 1.0 : 0.0, 1.0, unlimited);
    };
    if (practice.checks_temperatures) {
        const HottestPart part = hottest_part(solved, bundle);
        check(Limit::metal_temperature, part.temperature, -unlimited, part.allowed);
    }
    if (solved.spec().held.pace.max_shells < unlimited)
        check(Limit::shells, bundle.shells(), -unlimited, solved.spec().held.pace.max_shells);
    if (solved.spec().held.rules.none()) return;
    if (solved.holds(Rule::suitable_metal))
        require(Limit::suitable_metal, metals_suit(solved, bundle));
    check(Limit::water_velocity, constants.tube_velocity_of(bundle), -unlimited,
          constants.most_water_velocity(bundle));
    const auto require_size = [&](Limit limit, double size, double least, double rounding) {
        check(limit, size, size < least - rounding ? least : std::min(size, least), unlimited);
    };
    if (solved.holds(Rule::tube_wall))
        require_size(Limit::usual_tube_wall, bundle.tube.wall,
                     constants.usual_for(*bundle.tube_material).least_wall, same_wall);
    if (solved.holds(Rule::tube_size))
        require_size(Limit::tube_size, bundle.tube.od, constants.least_tube_od(bundle.tube_side),
                     tube_counts::match_tolerance);
    if (!solved.flow(bundle.tube_side).change)
        check_settled_flow(solved, Limit::settled_tube_flow, bundle.tube_side,
                           constants.tube_reynolds_of(bundle), check);
    if (wants_water_in_tubes(solved))
        require(Limit::water_in_tubes, bundle.tube_side == Side::cold);
    if (solved.holds(Rule::nozzle_room))
        check(Limit::entrance_flux, fastest_shell_nozzle_flux(solved, bundle), -unlimited,
              max_entrance_flux);
}

/// A vapour that condenses keeps its inlet Reynolds number for only a few rows, so the ideal bank's
/// fits are carried ten times further for it.
inline double max_shell_reynolds(const SolvedCase& solved, const ShellSideBank& bank) {
    return solved.flow(bank.side).change ? 1e6 : bell_delaware::valid_reynolds.max;
}

template <class Real, class Check>
void check_spacing_practice(const BundleInService& in_service, const ShellSideBank& bank,
                            const BaffleSpacing<Real>& spacing, Check& check) {
    const SolvedCase& solved = in_service.constants.solved;
    if (solved.holds(Rule::vortex_shedding) && in_service.beam.minds_shedding)
        check(Limit::vortex_shedding,
              shedding_frequency(in_service.beam, bank, spacing) /
                  natural_frequency(in_service.beam, spacing),
              -unlimited, max_shedding_ratio);
    if (solved.holds(Rule::nozzle_room))
        check(Limit::end_spacing, spacing.central * min(spacing.inlet_ratio, spacing.outlet_ratio),
              in_service.bundle.shell_nozzle, unlimited);
    if (solved.holds(Rule::within_correlations) && in_service.constants.sees_windows)
        check(Limit::shell_reynolds,
              shell_mass_flux(bank, spacing.central) * (bank.length_scale / bank.min_viscosity),
              -unlimited, max_shell_reynolds(solved, bank));
}

template <class Real, class Check>
void check_window_practice(const BundleInService& in_service, const ShellSideBank& bank,
                           const BaffleWindow& window, const BaffleSpacing<Real>& spacing,
                           Check& check) {
    if (!in_service.constants.solved.holds(Rule::within_correlations) ||
        !in_service.constants.sees_windows)
        return;
    check(Limit::leakage, leak_ratio(bank, window, spacing), -unlimited,
          bell_delaware::max_leak_ratio);
    check(Limit::window_to_crossflow, window.velocity / crossflow_velocity(bank, spacing.central),
          bell_delaware::matched_window.min, bell_delaware::matched_window.max);
}

/// Checks the bundle weight, baffle cut and tube length. `baffle_mass` is that of one shell's
/// baffles. A search's choices already keep to the usual cuts and lengths.
template <class Check>
void check_whole_practice(const UnbaffledExchanger& unbaffled, double cut, double baffle_mass,
                          Check& check) {
    const SolvedCase& solved = unbaffled.in_service.constants.solved;
    const Practice& practice = solved.spec().practice;
    if (solved.holds(Rule::bundle_weight) &&
        unbaffled.in_service.bundle.type != BundleType::fixed_tubesheet)
        check(Limit::bundle_weight, unbaffled.pulled_mass + baffle_mass, -unlimited,
              practice.heaviest_bundle);
    if (solved.holds(Rule::baffle_cut) && unbaffled.in_service.constants.sees_windows &&
        !unbaffled.in_service.bundle.has_empty_windows())
        check(Limit::baffle_cut, cut, practice.baffle_cut.min, practice.baffle_cut.max);
    const auto is_this_one = [&](double usual) {
        return std::abs(usual - unbaffled.tube_length) < same_length;
    };
    if (solved.holds(Rule::tube_length))
        check(Limit::usual_length,
              std::ranges::any_of(practice.tube_lengths, is_this_one) ? 1.0 : 0.0, 1.0, unlimited);
}

}  // namespace hxopt::shell_and_tube
