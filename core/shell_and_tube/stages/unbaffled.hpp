#pragma once

#include <optional>
#include <span>

#include "core/base/per_zone.hpp"
#include "core/case/limits.hpp"
#include "core/laws/tube_flow.hpp"
#include "core/materials/metal.hpp"
#include "core/shell_and_tube/correlations/purohit.hpp"
#include "core/shell_and_tube/mechanical/kettle.hpp"
#include "core/shell_and_tube/mechanical/tube_checks.hpp"
#include "core/shell_and_tube/stages/case_constants.hpp"

// A rating is worked out in stages, each from the ones before, so that a search repeats only the
// stages that its next candidate changes. These are the stages that a batch of candidates shares;
// shell_side.hpp and performance.hpp hold those that differ from lane to lane.
namespace hxopt::shell_and_tube {

/// A bundle with the two streams in it, before its length is chosen. The constants must outlive it.
struct BundleInService {
    BundleInService(const CaseConstants& in, const Bundle& of);

    [[nodiscard]] double flow_in_one_tube() const;
    /// Velocity heads lost at the tubes' entries, exits and turns, in one shell.
    [[nodiscard]] double end_heads() const;
    [[nodiscard]] ScalingFlow scaling_flow() const;
    /// Mean temperature of the surface that a cold tube stream touches, given F, its film's
    /// resistance and the whole.
    [[nodiscard]] double surface_temperature(double f_factor, double tube_resistance,
                                             double resistance) const;

    const CaseConstants& constants;
    Bundle bundle;
    const Profile& profile;
    PerZone<TubeFlow> tube_flows;
    double tube_velocity;  ///< at the mean temperature, like the next
    double tube_reynolds;
    double diameter_ratio;   ///< outside over bore
    double wall_resistance;  ///< like all resistances, on the outside area
    double shell_fouling;
    double tube_fouling;
    double
        shell_loss_multiplier;  ///< of one shell's: the shells in series, and the stream's factor
    double tube_loss_multiplier;
    double shell_nozzle_loss;  ///< like all pressure drops, over the shells in series
    double tube_nozzle_loss;
    double entry_loss = 0.0;  ///< what a vapour loses before it condenses
    double longest_span;
    double mean_difference;  ///< of the streams, in the shell where it is greatest
    double baffle_impact;    ///< Pt/kg
    TubeBeam beam;
    PurohitPrice purohit;
    MetalTotals fixed_metal;  ///< of all parts but the baffles, at no length
    MetalTotals metal_per_length;
    double fixed_pulled_mass = 0.0;  ///< likewise, of what is pulled from one shell
    double pulled_mass_per_length = 0.0;
};

/// A bundle with its tube length: all of an exchanger but the baffles. `of` must outlive it.
struct UnbaffledExchanger {
    UnbaffledExchanger(const BundleInService& of, double length);

    /// Scale adds its resistance and narrows the bore. The faster flow gets no thermal credit.
    void add_scale(double thickness, double conductivity);

    const BundleInService& in_service;
    double tube_length;
    double area;
    /// Before the wall-viscosity correction.
    struct TubeZone {
        double resistance;
        double friction_loss;  ///< as if the zone filled the tubes
    };
    PerZone<TubeZone> tubes;
    double tube_minor_loss = 0.0;  ///< entries, turns and nozzles
    double scale_thickness = 0.0;
    double scale_resistance = 0.0;
    double price = 0.0;
    double joint_price = 0.0;
    MetalTotals metal;
    double pulled_mass = 0.0;
    std::optional<Kettle> kettle;

    /// Of this flow through every tube.
    [[nodiscard]] double friction_loss(const TubeFlow& flow, double bore) const;

private:
    [[nodiscard]] double minor_loss(double bore) const;
};

template <class Check>
void check_cleaning(const SolvedCase& solved, const Bundle& bundle, Check& check) {
    if (solved.stream(bundle.tube_side).cleanable)
        check(Limit::tube_cleaning, tubes_can_be_cleaned(bundle) ? 1.0 : 0.0, 1.0, unlimited);
    if (solved.stream(bundle.shell_side()).cleanable)
        check(Limit::shell_cleaning, shell_can_be_cleaned(bundle) ? 1.0 : 0.0, 1.0, unlimited);
}

/// The limits that need no rating.
template <class Check>
void check_bundle(const CaseConstants& constants, const Bundle& bundle, Check& check) {
    const SolvedCase& solved = constants.solved;
    const Range velocity = constants.allowed_tube_velocity(bundle);
    check(Limit::tube_velocity, constants.tube_velocity_of(bundle), velocity.min, velocity.max);

    for (const Side side : both_sides)
        if (solved.flow(side).change)
            nozzle_flows(solved, bundle, side)
                .check_flux(inlet_bore(bundle, side), outlet_bore(solved, bundle, side), side,
                            check);
    check_cleaning(solved, bundle, check);
}

template <class Check>
void check_tubes(const BundleInService& in_service, Check& check) {
    const Bundle& bundle = in_service.bundle;
    const CaseConstants& constants = in_service.constants;
    check(Limit::tube_wall, bundle.tube.wall, constants.min_tube_wall(bundle), unlimited);
    if (constants.solved.stream(bundle.tube_side).scaling)
        check(Limit::scaling_reynolds, in_service.tube_reynolds, min_scaling_reynolds, unlimited);
}

template <class Check>
void check_length(const CaseConstants& constants, const Bundle& bundle, double tube_length,
                  Check& check) {
    const Range allowed = constants.allowed_slenderness(bundle);
    check(Limit::length_to_diameter, tube_length / bundle.shell_diameter, allowed.min, allowed.max);
}

}  // namespace hxopt::shell_and_tube
