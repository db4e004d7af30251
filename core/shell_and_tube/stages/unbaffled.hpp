#pragma once

#include <optional>
#include <span>

#include "core/base/per_zone.hpp"
#include "core/case/limits.hpp"
#include "core/laws/tube_flow.hpp"
#include "core/materials/metal.hpp"
#include "core/shell_and_tube/correlations/purohit.hpp"
#include "core/shell_and_tube/mechanical/expansion.hpp"
#include "core/shell_and_tube/mechanical/kettle.hpp"
#include "core/shell_and_tube/mechanical/tube_checks.hpp"
#include "core/shell_and_tube/stages/case_constants.hpp"

// A rating is worked out in stages, each from the ones before, so that a search repeats only the
// stages that its next candidate changes. This file holds the stages that a batch of candidates
// shares. Those that differ from one vector lane to the next are the templates in
// tube_supports.hpp, crossflow.hpp, overall_performance.hpp and methods/.
namespace hxopt::shell_and_tube {

/// A BundleInService is a bundle with the two streams in it, before its length is chosen. All its
/// resistances are on the outside area, and all its pressure drops cover the shells in series. The
/// constants must outlive it.
struct BundleInService {
    BundleInService(const CaseConstants& in, const Bundle& of);

    [[nodiscard]] double flow_in_one_tube() const;
    /// Returns the velocity heads lost at the tubes' entries, exits and turns, in one shell.
    [[nodiscard]] double end_heads() const;
    [[nodiscard]] ScalingFlow scaling_flow() const;
    /// Returns the mean temperature of the surface that a cold tube stream touches, given F, the
    /// tube-side film resistance and the overall resistance.
    [[nodiscard]] double surface_temperature(double f_factor, double tube_resistance,
                                             double resistance) const;

    const CaseConstants& constants;
    Bundle bundle;
    const Profile& profile;
    PerZone<TubeFlow> tube_flows;
    /// The tube velocity and Reynolds number are taken at the mean temperature.
    double tube_velocity;
    double tube_reynolds;
    double diameter_ratio;  ///< The diameter ratio is the outside area over the inside area.
    double wall_resistance;
    double shell_fouling;
    double tube_fouling;
    /// Each multiplier turns one shell's loss into the whole: it is the number of shells in series
    /// times the stream's pressure_drop_factor.
    double shell_loss_multiplier;
    double tube_loss_multiplier;
    double shell_nozzle_loss;
    double tube_nozzle_loss;
    /// The entry loss is the pressure that a vapour loses before it condenses.
    double entry_loss = 0.0;
    double longest_span;
    /// The streams' mean temperature difference is taken in the shell where it is greatest.
    double mean_difference;
    /// The bundle needs no expansion joint at these metal temperature differences.
    Range without_joint;
    double baffle_impact;  ///< The impact of the baffles' metal is in Pt/kg.
    TubeBeam beam;
    PurohitPrice purohit;
    double nozzle_price = 0.0;
    /// The metal of all parts but the baffles is linear in the tube length, with these two terms.
    MetalTotals fixed_metal;
    MetalTotals metal_per_length;
    /// The mass that is pulled from one shell is linear in the tube length, with these two terms.
    double fixed_pulled_mass = 0.0;
    double pulled_mass_per_length = 0.0;
};

/// An UnbaffledExchanger is a bundle with its tube length: all of an exchanger but the baffles. The
/// bundle in service must outlive it.
struct UnbaffledExchanger {
    UnbaffledExchanger(const BundleInService& of, double length);

    /// Scale adds its resistance and narrows the bore. The faster flow gets no thermal credit.
    void add_scale(double thickness, double conductivity);

    const BundleInService& in_service;
    double tube_length;
    double area;
    /// A TubeZone holds its values before the wall-viscosity correction.
    struct TubeZone {
        double resistance;
        double friction_loss;  ///< The friction loss is taken as if the zone filled the tubes.
    };
    PerZone<TubeZone> tubes;
    double tube_minor_loss = 0.0;  ///< The minor loss is that of the entries, turns and nozzles.
    double scale_thickness = 0.0;
    double scale_resistance = 0.0;
    double price = 0.0;
    double joint_price = 0.0;
    MetalTotals metal;
    double pulled_mass = 0.0;
    std::optional<Kettle> kettle;

    /// Returns the friction loss if every tube carries this flow, over all passes and shells in
    /// series.
    [[nodiscard]] double friction_loss(const TubeFlow& flow, double bore) const;

private:
    [[nodiscard]] double minor_loss(double bore) const;
};

template <class Check>
void check_cleaning(const SolvedCase& solved, const Bundle& bundle, Check& check) {
    solved.check_cleaning(bundle.tube_side, Limit::tube_cleaning, tubes_can_be_cleaned(bundle),
                          check);
    solved.check_cleaning(bundle.shell_side(), Limit::shell_cleaning, shell_can_be_cleaned(bundle),
                          check);
}

/// Checks the limits that need no rating.
template <class Check>
void check_bundle(const CaseConstants& constants, const Bundle& bundle, Check& check) {
    const SolvedCase& solved = constants.solved;
    solved.check_velocity(Limit::tube_velocity, constants.tube_velocity_of(bundle),
                          constants.tube_velocities(bundle), check);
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
