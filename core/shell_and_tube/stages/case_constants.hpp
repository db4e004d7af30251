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

/// Of a liquid, unless the case states its own.
constexpr double min_shell_velocity = 0.3;
constexpr double max_tube_velocity = 3.0;

/// What the case fixes for every shell-and-tube design. The solved case must outlive it.
struct CaseConstants {
    explicit CaseConstants(const SolvedCase& of);

    /// Its F is 0 where these shells cannot do the duty.
    [[nodiscard]] const Profile& profile(const Bundle& bundle) const {
        return bundle.shell_type->profile(m_profiles, bundle);
    }
    /// The further F of one tube pass through this many compartments, over all shells in series.
    [[nodiscard]] double few_baffles_f_factor(double compartments) const;

    /// Between the streams' mean temperatures, in the shell of a series where that is greatest.
    [[nodiscard]] double largest_mean_difference(int series) const;

    /// A metal that stands faster water than the usual limit raises it.
    [[nodiscard]] Range allowed_tube_velocity(const Bundle& bundle) const;
    /// Unlimited unless that rule is held and the tubes carry water.
    [[nodiscard]] double most_water_velocity(const Bundle& bundle) const;
    /// Of the tubes' length over the shell's diameter.
    [[nodiscard]] Range allowed_slenderness(const Bundle& bundle) const;
    /// For the design pressures.
    [[nodiscard]] double min_tube_wall(const Bundle& bundle) const;
    /// Of the practice, with this stream in the tubes.
    [[nodiscard]] double least_tube_od(Side tube_side) const;
    [[nodiscard]] const Practice::Metal& usual_for(const TubeMaterial& metal) const {
        return m_usual[static_cast<std::size_t>(&metal - tube_materials().data())];
    }
    /// At the mean temperature, like the next.
    [[nodiscard]] double tube_velocity_of(const Bundle& bundle) const;
    [[nodiscard]] double tube_reynolds_of(const Bundle& bundle) const;

    const SolvedCase& solved;
    const ShellMethod& method;
    bool sees_windows = !method.assumed_cut() && !solved.duty().pool;
    double price_scale = solved.spec().economics.price_scale_of(exchanger_name);
    BundleCondensation condensation;  ///< for a vapour in the shell
    PerSide<double> design_pressure;
    PerSide<Range> tube_velocity;  ///< for the stream that is in the tubes
    PerSide<Range> shell_velocity;
    PerSide<Range> window_velocity;
    double compartments_for_counterflow;  ///< from so many on, that F is 1

private:
    [[nodiscard]] double counterflow_ntu() const;

    FlowProfiles m_profiles{solved.duty()};
    LazyTable<double> m_few_baffles;
    std::vector<Practice::Metal> m_usual;  ///< by tube material
};

}  // namespace hxopt::shell_and_tube
