#pragma once

#include <span>

#include "core/base/lazy_table.hpp"
#include "core/duty/connections.hpp"
#include "core/duty/solved_case.hpp"
#include "core/shell_and_tube/correlations/bundle_condensation.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"
#include "core/shell_and_tube/stages/shell_method.hpp"

namespace hxopt::shell_and_tube {

constexpr std::string_view exchanger_name = "shell_and_tube";

/// Of a liquid, unless the case states its own.
constexpr double min_shell_velocity = 0.3;
constexpr double max_tube_velocity = 3.0;

/// The tables make room for a nozzle of about a third of the shell.
constexpr double tabled_nozzle_share = 0.35;

/// What the case fixes for every shell-and-tube design. The solved case must outlive it.
struct CaseConstants {
    explicit CaseConstants(const SolvedCase& of);

    /// Its F is 0 where these shells cannot do the duty.
    [[nodiscard]] const Profile& profile(const Bundle& bundle) const;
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

    /// Each picks from `bores`, given the bundle's shell, sides and shells in parallel. A lower
    /// `wanted_flux` than the usual rho v^2 gives a wider nozzle, as far as the shell allows.
    [[nodiscard]] double size_shell_nozzle(const Bundle& bundle, std::span<const double> bores,
                                           double wanted_flux = unlimited) const;
    [[nodiscard]] double size_tube_nozzle(const Bundle& bundle, std::span<const double> bores,
                                          double wanted_flux = unlimited) const;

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

    [[nodiscard]] const Profile& multipass(Side tube_side, int shell_passes) const;

    /// By the tube side; by the shell passes in series, or the J shells and their kind of pass.
    LazyTable<Profile> m_multipass{4 * max_shells};
    LazyTable<Profile> m_divided{4 * max_shells};
    LazyTable<double> m_few_baffles;
    std::vector<Practice::Metal> m_usual;  ///< by tube material
};

/// Through one inlet, and through the outlet, of one shell. The stream must change phase.
NozzleFlows nozzle_flows(const SolvedCase& solved, const Bundle& bundle, Side side);

/// Through one inlet of one shell.
inline double inlet_flow(const SolvedCase& solved, const Bundle& bundle, Side side) {
    return solved.flow(side).mass_flow / (bundle.parallel * bundle.paths(side));
}

/// As stated; or else sized for what leaves, if the stream changes phase; or else as fast as the
/// inlet, as far as the shell allows.
double outlet_bore(const SolvedCase& solved, const Bundle& bundle, Side side);

inline double inlet_bore(const Bundle& bundle, Side side) {
    return side == bundle.tube_side ? bundle.tube_nozzle : bundle.shell_nozzle;
}

/// What leaves one shell.
NozzleFlow shell_outflow(const SolvedCase& solved, const Bundle& bundle);

double shell_nozzle_flux(const SolvedCase& solved, const Bundle& bundle);

/// As stated, or else if the shell inlet is fast enough to need one or carries vapour to condense;
/// it leaves fewer tubes.
bool has_impingement_plate(const SolvedCase& solved, const Bundle& bundle);
bool needs_impingement_plate(const SolvedCase& solved, const Bundle& bundle);

}  // namespace hxopt::shell_and_tube
