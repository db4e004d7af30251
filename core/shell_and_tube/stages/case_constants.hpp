#pragma once

#include "core/base/lazy_table.hpp"
#include "core/duty/solved_case.hpp"
#include "core/shell_and_tube/correlations/bundle_condensation.hpp"
#include "core/shell_and_tube/correlations/flow_profiles.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"
#include "core/shell_and_tube/geometry/shell_nozzles.hpp"
#include "core/shell_and_tube/stages/shell_method.hpp"

namespace hxopt::shell_and_tube {

constexpr std::string_view exchanger_name = "shell_and_tube";

/// These velocity limits, in m/s, apply to a liquid unless the case states its own.
constexpr double min_shell_velocity = 0.3;
constexpr double max_tube_velocity = 3.0;

/// Returns the minimum tube wall that holds the design pressures.
double min_tube_wall(const SolvedCase& solved, Side tube_side, const TubeMaterial& metal,
                     double tube_od);

/// CaseConstants holds what the case fixes for every shell-and-tube design. The solved case must
/// outlive it.
struct CaseConstants {
    explicit CaseConstants(const SolvedCase& of);

    /// Returns the temperature profile of the bundle's shells, whose F is 0 if they cannot do the
    /// duty.
    [[nodiscard]] const Profile& profile(const Bundle& bundle) const {
        return bundle.shell_type->profile(m_profiles, bundle);
    }
    /// Returns the extra factor on F for one tube pass through this many baffle compartments,
    /// counted over all shells in series.
    [[nodiscard]] double few_baffles_f_factor(double compartments) const;

    /// Returns the difference between the streams' mean temperatures, in the shell of a series
    /// where it is greatest.
    [[nodiscard]] double largest_mean_difference(int series) const;

    /// Returns the limits on tube velocity. A metal that withstands faster water than the usual
    /// maximum raises that maximum, unless the case states it.
    [[nodiscard]] Velocities tube_velocities(const Bundle& bundle) const;
    /// Returns the usual maximum for the tube metal. It is unlimited unless the tubes carry water.
    [[nodiscard]] double max_water_velocity(const Bundle& bundle) const;
    /// Returns the limits on the tube length over the shell diameter.
    [[nodiscard]] Range allowed_slenderness(const Bundle& bundle) const;
    [[nodiscard]] double min_tube_wall(const Bundle& bundle) const {
        return shell_and_tube::min_tube_wall(solved, bundle.tube_side, *bundle.tube_material,
                                             bundle.tube.root_diameter());
    }
    /// Returns the minimum tube diameter that the practice allows with this stream in the tubes.
    [[nodiscard]] double least_tube_od(Side tube_side) const;
    [[nodiscard]] const Practice::Metal& usual_for(const TubeMaterial& metal) const {
        return m_usual[static_cast<std::size_t>(&metal - tube_materials().data())];
    }
    /// The tube velocity and Reynolds number are taken at the stream's mean temperature.
    [[nodiscard]] double tube_velocity_of(const Bundle& bundle) const;
    [[nodiscard]] double tube_reynolds_of(const Bundle& bundle) const;

    const SolvedCase& solved;
    const ShellMethod& method;
    bool sees_windows = !method.assumed_cut() && !solved.duty().pool;
    double price_scale = solved.spec().economics.price_scale_of(exchanger_name);
    /// The condensation serves the designs that have a vapour in the shell.
    BundleCondensation condensation;
    /// A stream in the shell comes this much closer to the critical velocity where it is least
    /// dense.
    PerSide<double> thinning;
    /// It may then reach this share of that velocity, which is unlimited if no margin applies.
    double vibration_margin = unlimited;
    /// Each velocity limit is indexed by the stream that flows there.
    PerSide<Velocities> tube_velocity;
    PerSide<Velocities> shell_velocity;
    PerSide<Range> window_velocity;
    /// `few_baffles_f_factor` is 1 from this many compartments on.
    double compartments_for_counterflow;

private:
    [[nodiscard]] double counterflow_ntu() const;

    FlowProfiles m_profiles{solved.duty()};
    LazyTable<double> m_few_baffles;
    std::vector<Practice::Metal> m_usual;  ///< The entries follow the order of `tube_materials`.
};

}  // namespace hxopt::shell_and_tube
