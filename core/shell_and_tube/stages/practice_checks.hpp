#pragma once

#include <algorithm>

#include "core/case/rules.hpp"
#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/stages/crossflow.hpp"

namespace hxopt::shell_and_tube {

// This file checks the rules and limits that a case's practice adds. They are grouped by the stage
// at which each can be checked.

/// Returns true if the tube and shell metals withstand the streams that they touch.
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

/// Two tube lengths that differ by less than this, in m, count as the same, since 16 ft is also
/// sold as 4.88 m.
constexpr double same_length = 0.005;

/// Checks that the flow is laminar throughout or turbulent throughout, whichever it is closer to.
template <class Check>
void check_settled_flow(const SolvedCase& solved, Limit limit, Side side, double mean_reynolds,
                        Check& check) {
    const Preference& settled = solved.rule(Rule::settled_tube_flow);
    if (!settled.applies) return;
    const Range reynolds = solved.duty().reynolds_range(side, mean_reynolds);
    if (reynolds.max * reynolds.min < laminar_tube_reynolds * turbulent_tube_reynolds)
        settled(limit, reynolds.max, -unlimited, laminar_tube_reynolds, check);
    else
        settled(limit, reynolds.min, turbulent_tube_reynolds, unlimited, check);
}

/// Checks what depends on the tubes and the metals, but not on how many tubes or shells there are.
template <class Check>
void check_tube_practice(const CaseConstants& constants, const Bundle& bundle, Check& check) {
    const SolvedCase& solved = constants.solved;
    if (solved.spec().practice.checks_temperatures) {
        const HottestPart part = hottest_part(solved, bundle);
        check(Limit::metal_temperature, part.temperature, -unlimited, part.allowed);
    }
    if (const Preference& rule = solved.rule(Rule::suitable_metal); rule.applies)
        rule(Limit::suitable_metal, metals_suit(solved, bundle), check);
    const auto prefer_size = [&](Rule rule, Limit limit, double size, double usual,
                                 double rounding) {
        solved.rule(rule)(limit, size, size < usual - rounding ? usual : std::min(size, usual),
                          unlimited, check);
    };
    prefer_size(Rule::tube_wall, Limit::usual_tube_wall, bundle.tube.wall,
                constants.usual_for(*bundle.tube_material).least_wall, same_wall);
    prefer_size(Rule::tube_size, Limit::tube_size, bundle.tube.od,
                constants.least_tube_od(bundle.tube_side), tube_counts::match_tolerance);
    if (const Preference& rule = solved.rule(Rule::high_pressure_in_tubes); rule.applies)
        rule(Limit::high_pressure_in_tubes, is_at_high_pressure(solved.spec(), bundle.tube_side),
             check);
    const bool heats_feedwater = solved.conditions(Side::hot).is_steam &&
                                 solved.stream(Side::cold).fluid.is_aqueous &&
                                 !solved.flow(Side::cold).change;
    if (solved.has_cooling_water() || heats_feedwater)
        solved.rule(Rule::water_in_tubes)(Limit::water_in_tubes, bundle.tube_side == Side::cold,
                                          check);
}

/// Checks all that needs neither a tube length nor the nozzles.
template <class Check>
void check_bundle_practice(const CaseConstants& constants, const Bundle& bundle, Check& check) {
    const SolvedCase& solved = constants.solved;
    check_tube_practice(constants, bundle, check);
    check.add_piping(solved.piping_surcharge(bundle.shells()));
    if (const double usual = constants.max_water_velocity(bundle); usual < unlimited)
        solved.rule(Rule::water_velocity)(Limit::water_velocity, constants.tube_velocity_of(bundle),
                                          -unlimited, usual, check);
    if (!solved.flow(bundle.tube_side).change && solved.rule(Rule::settled_tube_flow).applies)
        check_settled_flow(solved, Limit::settled_tube_flow, bundle.tube_side,
                           constants.tube_reynolds_of(bundle), check);
}

/// Checks the nozzles of one side. A stream that changes phase has a hard limit too.
template <class Check>
void check_nozzles(const SolvedCase& solved, const Bundle& bundle, Side side, Check& check) {
    const Flow& flow = solved.flow(side);
    if (flow.change)
        nozzle_flows(solved, bundle, side)
            .check_flux(inlet_bore(bundle, side), outlet_bore(solved, bundle, side), side, check);
    const Preference& rule = solved.rule(Rule::nozzle_room);
    if (!rule.applies) return;
    if (side != bundle.tube_side)
        rule(Limit::entrance_flux, fastest_shell_nozzle_flux(solved, bundle), -unlimited,
             max_entrance_flux, check);
    else if (!flow.change)
        rule(
            Limit::tube_nozzle_flux,
            momentum_flux(inlet_flow(solved, bundle, side), flow.fluid.density, bundle.tube_nozzle),
            -unlimited, max_channel_nozzle_flux, check);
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
    if (const Preference& rule = solved.rule(Rule::vortex_shedding);
        rule.applies && in_service.beam.minds_shedding)
        rule(Limit::vortex_shedding,
             shedding_frequency(in_service.beam, bank, spacing) /
                 natural_frequency(in_service.beam, spacing),
             -unlimited, max_shedding_ratio, check);
    if (const Preference& rule = solved.rule(Rule::nozzle_room); rule.applies)
        rule(Limit::end_spacing, spacing.central * min(spacing.inlet_ratio, spacing.outlet_ratio),
             in_service.bundle.shell_nozzle, unlimited, check);
    if (const Preference& rule = solved.rule(Rule::within_correlations);
        rule.applies && in_service.constants.sees_windows)
        rule.graded_over(full_reynolds_departure)(
            Limit::shell_reynolds,
            shell_mass_flux(bank, spacing.central) * (bank.length_scale / bank.min_viscosity),
            -unlimited, max_shell_reynolds(solved, bank), check);
}

template <class Check>
void check_cut_practice(const BundleInService& in_service, const BaffleWindow& window,
                        Check& check) {
    const SolvedCase& solved = in_service.constants.solved;
    if (const Range& usual = solved.spec().practice.baffle_cut;
        !in_service.bundle.has_empty_windows())
        solved.rule(Rule::baffle_cut)(Limit::baffle_cut, window.cut, usual.min, usual.max, check);
}

template <class Real, class Check>
void check_window_practice(const BundleInService& in_service, const ShellSideBank& bank,
                           const BaffleWindow& window, const BaffleSpacing<Real>& spacing,
                           Check& check) {
    if (!in_service.constants.sees_windows) return;
    check_cut_practice(in_service, window, check);
    const Preference& rule = in_service.constants.solved.rule(Rule::within_correlations);
    if (!rule.applies) return;
    rule(Limit::leakage, leak_ratio(bank, window, spacing), -unlimited,
         bell_delaware::max_leak_ratio, check);
    rule(Limit::window_to_crossflow, window.velocity / crossflow_velocity(bank, spacing.central),
         bell_delaware::matched_window.min, bell_delaware::matched_window.max, check);
}

inline bool is_usual_length(const Practice& practice, double tube_length) {
    return std::ranges::any_of(practice.tube_lengths, [&](double usual) {
        return std::abs(usual - tube_length) < same_length;
    });
}

template <class Check>
void check_length_practice(const SolvedCase& solved, double tube_length, Check& check) {
    solved.rule(Rule::tube_length)(Limit::usual_length,
                                   is_usual_length(solved.spec().practice, tube_length), check);
}

/// Checks the bundle's weight and a kettle's heat flux and vapour space. `baffle_mass` is that of
/// one shell's baffles.
template <class Check>
void check_size_practice(const UnbaffledExchanger& unbaffled, double baffle_mass, Check& check) {
    const SolvedCase& solved = unbaffled.in_service.constants.solved;
    const Practice& practice = solved.spec().practice;
    if (unbaffled.in_service.bundle.type != BundleType::fixed_tubesheet)
        solved.rule(Rule::bundle_weight)(Limit::bundle_weight, unbaffled.pulled_mass + baffle_mass,
                                         -unlimited, practice.heaviest_bundle, check);
    if (!unbaffled.kettle) return;
    solved.rule(Rule::boiling_flux)(Limit::boiling_flux, unbaffled.kettle->mean_flux, -unlimited,
                                    practice.most_organic_boiling_flux, check);
    solved.rule(Rule::vapour_space)(Limit::vapour_space, unbaffled.kettle->dome_share, 1.0,
                                    unlimited, check);
}

}  // namespace hxopt::shell_and_tube
