#pragma once

#include "core/hairpin/hairpin.hpp"
#include "core/rating/rating.hpp"
#include "core/rating/score.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"

namespace hxopt::hairpin {

/// A double pipe comes apart into straight lengths. A multitube has U-tubes on a triangular pitch,
/// so neither of its sides can be reached.
inline bool can_be_cleaned(const Hairpin& hairpin) {
    return hairpin.is_double_pipe();
}

/// These two functions use the properties at the outer stream's mean temperature.
double outer_velocity(const SolvedCase& solved, const Hairpin& hairpin);
double outer_reynolds(const SolvedCase& solved, const Hairpin& hairpin);

/// Checks the limits that depend on neither the length nor the number of hairpins in series.
template <class Check>
void check_section(const CaseConstants& constants, const Hairpin& hairpin, Check& check) {
    const SolvedCase& solved = constants.solved;
    const Case& spec = solved.spec();
    const Bundle& leg = hairpin.leg;
    solved.check_velocity(Limit::tube_velocity, constants.tube_velocity_of(leg),
                          constants.tube_velocities(leg), check);
    // Flow along tubes neither shakes nor wears them as crossflow does, so the outer stream has the
    // tube side's maximum velocity.
    solved.check_velocity(
        Limit::shell_velocity, outer_velocity(solved, hairpin),
        solved.velocities(leg.shell_side(), spec.limits.shell_velocity,
                          {shell_and_tube::min_shell_velocity, shell_and_tube::max_tube_velocity},
                          spec.practice.fouling_shell_velocity),
        check);
    check(Limit::tube_wall, leg.tube.wall, constants.min_tube_wall(leg), unlimited);
    for (const Side side : both_sides)
        solved.check_cleaning(side,
                              side == leg.tube_side ? Limit::tube_cleaning : Limit::shell_cleaning,
                              can_be_cleaned(hairpin), check);
    shell_and_tube::check_nozzles(solved, leg, leg.shell_side(), check);
    shell_and_tube::check_bundle_practice(constants, leg, check);
    shell_and_tube::check_settled_flow(solved, Limit::settled_shell_flow, leg.shell_side(),
                                       outer_reynolds(solved, hairpin), check);
}

/// Rates a hairpin in counterflow along the heat curves. It allocates nothing.
struct Performance {
    Performance(const CaseConstants& constants, const Hairpin& hairpin);

    template <class Check>
    void check_limits(const CaseConstants& constants, const Hairpin& hairpin, Check& check) const {
        const SolvedCase& solved = constants.solved;
        const StatedLimits& limits = solved.spec().limits;
        check_section(constants, hairpin, check);
        solved.check_overdesign(overdesign, check);
        check(Limit::f_factor, 1.0, limits.f_factor.min, limits.f_factor.max);
        for (const Side side : both_sides)
            solved.check_pressure_drop(side, totals.pressure_drop[side], check);
        solved.check_wall(wall_place(films[0]), wall_place(films[films.size() - 1]), check);
    }

    Resistances resistances;  ///< The resistances are based on the tubes' outside area.
    /// These are each zone's film resistances, based on the tubes' outside area.
    PerZone<PerSide<double>> films;
    PerSide<double> nozzle_loss;
    Totals<double> totals;
    double overdesign = 0.0;
};

Score score(const CaseConstants& constants, const Hairpin& hairpin);

}  // namespace hxopt::hairpin
