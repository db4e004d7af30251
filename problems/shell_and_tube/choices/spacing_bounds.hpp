#pragma once

#include <optional>

#include "core/shell_and_tube/stages/crossflow.hpp"

// These functions solve the limits of `check_spacing` for the central baffle spacing. `ignored`
// names one limit to leave out.
namespace hxopt::shell_and_tube {

/// Returns the central spacings that the limits on shell velocity and on the spacing itself allow.
/// The maximum span also caps them, since no span is shorter than the central spacing: see
/// `possible_end_ratios`.
inline Range allowed_spacing(const CaseConstants& constants, const Bundle& bundle,
                             const ShellSideBank& bank,
                             std::optional<Limit> ignored = std::nullopt) {
    const StatedLimits& limits = constants.solved.spec().limits;
    const Range& velocity = constants.shell_velocity[bundle.shell_side()].allowed;
    const double velocity_at_one_metre = crossflow_velocity(bank, 1.0);
    Range allowed{1e-6, longest_unsupported_span(bundle)};
    if (ignored != Limit::shell_velocity)
        allowed = allowed.overlap({velocity_at_one_metre / velocity.max,
                                   velocity_at_one_metre / std::max(velocity.min, 1e-300)});
    if (ignored != Limit::baffle_spacing_ratio)
        allowed = allowed.overlap({limits.baffle_spacing_ratio.min * bundle.shell_diameter,
                                   limits.baffle_spacing_ratio.max * bundle.shell_diameter});
    return ignored == Limit::baffle_spacing ? allowed : allowed.overlap(limits.baffle_spacing);
}

/// Returns the surcharge for a shell-side stream that is too slow even at the narrowest spacing. A
/// rule that has become a limit is left to the check of the spacing.
inline double slow_shell_surcharge(const CaseConstants& constants, const ShellSideBank& bank,
                                   double narrowest_spacing) {
    const Velocities& velocities = constants.shell_velocity[bank.side];
    const Preference& rule = constants.solved.rule(velocities.slow_rule);
    if (rule.is_limit()) return 0.0;
    return rule.surcharge_on((1 + 1e-9) * crossflow_velocity(bank, narrowest_spacing),
                             velocities.usual_min, unlimited);
}

/// This holds a straight tube between baffles one metre apart. A U-bend is left out, since it only
/// lowers the frequency, and not in proportion to the spacing.
struct BeamAtOneMetre {
    BeamAtOneMetre(const SolvedCase& solved, const Bundle& bundle, double inlet_ratio,
                   double outlet_ratio)
        : beam(tube_beam(solved, bundle)),
          spacing(bundle,
                  bundle.paths(bundle.shell_side()) * (1 + inlet_ratio + outlet_ratio) -
                      bundle.baffled_length(0.0),
                  2.0, inlet_ratio, outlet_ratio) {
        beam.bend_radius = 0.0;
    }

    TubeBeam beam;
    BaffleSpacing<double> spacing;
};

/// Returns the maximum central spacing that the unsupported span and vibration allow. The span and
/// both vibration ratios grow in proportion to the spacing. A single baffle's span is no shorter
/// than this function assumes if neither end ratio is below 1.
inline double widest_supported_spacing(const CaseConstants& constants, const Bundle& bundle,
                                       const ShellSideBank& bank, double inlet_ratio,
                                       double outlet_ratio,
                                       std::optional<Limit> ignored = std::nullopt) {
    const SolvedCase& solved = constants.solved;
    const auto [beam, one_metre] = BeamAtOneMetre{solved, bundle, inlet_ratio, outlet_ratio};
    const double by_span = longest_unsupported_span(bundle) / one_metre.span;
    if (ignored == Limit::fluid_elastic_ratio || ignored == Limit::vibration_margin) return by_span;
    const double most = std::min(solved.spec().limits.fluid_elastic_ratio.max,
                                 constants.vibration_margin / constants.thinning[bank.side]);
    return std::min(by_span, most / fluid_elastic_ratio(beam, bank, one_metre));
}

/// Returns the central spacings that keep the rules on velocity, vortex shedding and the end
/// spaces.
inline Range usual_spacing(const CaseConstants& constants, const Bundle& bundle,
                           const ShellSideBank& bank, double inlet_ratio, double outlet_ratio) {
    const SolvedCase& solved = constants.solved;
    Range usual;
    if (solved.rule(Rule::nozzle_room).is_priced())
        usual.min = bundle.shell_nozzle / std::min(inlet_ratio, outlet_ratio);
    if (const Velocities& velocities = constants.shell_velocity[bank.side];
        velocities.usual_min > 0.0 && solved.rule(velocities.slow_rule).is_priced())
        usual.max = crossflow_velocity(bank, 1.0) / velocities.usual_min;
    if (!solved.rule(Rule::vortex_shedding).is_priced()) return usual;
    const auto [beam, one_metre] = BeamAtOneMetre{solved, bundle, inlet_ratio, outlet_ratio};
    if (beam.minds_shedding)
        usual.max = std::min(usual.max, max_shedding_ratio * natural_frequency(beam, one_metre) /
                                            shedding_frequency(beam, bank, one_metre));
    return usual;
}

/// Returns the baffle counts, not yet rounded, that put the central spacing in this range.
inline Range baffle_counts_for(Range spacing, double path_length, double sum_of_end_ratios) {
    return {path_length / spacing.max + 1 - sum_of_end_ratios,
            path_length / spacing.min + 1 - sum_of_end_ratios};
}

}  // namespace hxopt::shell_and_tube
