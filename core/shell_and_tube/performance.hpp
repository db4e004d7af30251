#pragma once

#include "core/shell_and_tube/shell_side.hpp"

namespace hxopt::shell_and_tube {

/// Sieder and Tate's power of (bulk viscosity / wall viscosity).
constexpr double sieder_tate = 0.14;

/// The U at which a frame has no overdesign; infinite where F is 0.
inline double u_needed(const Frame& frame) {
    const Duty& duty = frame.state.conditions.service.duty();
    return duty.heat / (frame.area * frame.state.f_factor * duty.lmtd);
}

/// All that lies between the two films.
inline double resistance_between_films(const Frame& frame) {
    return frame.state.shell_fouling + frame.state.wall_resistance + frame.state.tube_fouling +
           frame.scale_resistance;
}

/// The metal temperature difference that calls for an expansion joint. Other bundles expand freely,
/// except that one pass through a floating head always needs a bellows on its outlet pipe.
inline double joint_needed_above(const BundleState& state) {
    if (state.bundle.type == BundleType::floating_head && state.bundle.passes == 1)
        return -unlimited;
    return state.bundle.type == BundleType::fixed_tubesheet
               ? state.conditions.service.spec().model.expansion_joint_above
               : unlimited;
}

/// Both sides together, at the wall temperature that they give each other.
template <class Real>
struct Performance {
    Performance(const Frame& frame, const ShellSide<Real>& shell)
        : shell_resistance(1.0 / shell.film),
          tube_resistance(frame.state.diameter_ratio / frame.tube_film) {
        const BundleState& state = frame.state;
        const Duty& duty = state.conditions.service.duty();
        Real shell_friction = shell.friction_drop;
        Real tube_friction(frame.tube_friction_drop);
        if (duty.viscosity_varies) {
            const auto [at_shell, at_tube] = log_viscosity_ratios(state);
            shell_viscosity_factor = exp(-sieder_tate * at_shell);
            shell_resistance *= shell_viscosity_factor;
            shell_friction *= shell_viscosity_factor;
            tube_resistance *= exp(-sieder_tate * at_tube);
            tube_friction *= exp(-state.tube_flow.viscosity_exponent() * at_tube);
        }
        shell_drop =
            static_cast<double>(state.bundle.series) * (shell_friction + shell.window_drop) +
            state.shell_nozzle_drop;
        tube_drop = tube_friction + frame.tube_other_drop;
        resistance = shell_resistance + tube_resistance + resistance_between_films(frame);
        overdesign = (1 / u_needed(frame)) / resistance - 1.0;
    }

    /// The clean wall's place between the mean temperatures, as in WallViscosity.
    [[nodiscard]] Real wall_place(const Bundle& bundle) const {
        return place_for(bundle, shell_resistance, tube_resistance);
    }

    /// Between the shell, which is at its stream's temperature, and the tube metal: the larger of
    /// clean and fouled. Scale is left out, as it only insulates the tubes from their own stream.
    [[nodiscard]] Real metal_temperature_difference(const BundleState& state) const {
        const Real outside = shell_resistance + state.wall_resistance / 2;
        const Real clean = shell_resistance + tube_resistance + state.wall_resistance;
        const Real share =
            max(outside / clean, (outside + state.shell_fouling) /
                                     (clean + state.shell_fouling + state.tube_fouling));
        return share * state.mean_difference;
    }

    [[nodiscard]] Mask<Real> needs_expansion_joint(const BundleState& state) const {
        return metal_temperature_difference(state) > Real(joint_needed_above(state));
    }

    Real shell_resistance;
    Real tube_resistance;
    Real shell_viscosity_factor = Real(1.0);  ///< on resistance and friction
    Real resistance{};                        ///< 1/U, fouled
    Real shell_drop{};
    Real tube_drop{};
    Real overdesign{};

private:
    static Real place_for(const Bundle& bundle, const Real& shell, const Real& tube) {
        return (bundle.tube_side == Side::cold ? tube : shell) / (shell + tube);
    }

    /// A fixed number of rounds keeps the result smooth and equal in every lane. Each round cuts
    /// the error tenfold or more, unless the viscosity varies twentyfold between the streams.
    [[nodiscard]] std::array<Real, 2> log_viscosity_ratios(const BundleState& state) const {
        const Service& service = state.conditions.service;
        const WallViscosity& shell = service.flow(state.bundle.shell_side()).wall;
        const WallViscosity& tube = service.flow(state.bundle.tube_side).wall;
        std::array<Real, 2> ratios{Real(0.0), Real(0.0)};
        for (int round = 0; round < 3; ++round) {
            const Real place = place_for(
                state.bundle, shell_resistance * exp(sieder_tate * (ratios[1] - ratios[0])),
                tube_resistance);
            ratios = {per_lane(place, [&](double p) { return shell.log_ratio(p); }),
                      per_lane(place, [&](double p) { return tube.log_ratio(p); })};
        }
        return ratios;
    }
};

template <class Real, class Check>
void check_performance(const BundleState& state, const Performance<Real>& performance,
                       Check& check) {
    const Service& service = state.conditions.service;
    const Range& overdesign = service.spec().limits.overdesign;
    const Side tubes = state.bundle.tube_side;
    check(Limit::overdesign, performance.overdesign, overdesign.min, overdesign.max);
    service.check_pressure_drop(tubes, performance.tube_drop, check);
    service.check_pressure_drop(opposite(tubes), performance.shell_drop, check);
}

/// `baffle_mass` is that of one shell's baffles.
template <class Real>
Totals<Real> totals_of(const Frame& frame, const Real& baffle_mass, const Real& joint_price,
                       const Real& tube_drop, const Real& shell_drop) {
    const Real baffles = static_cast<double>(frame.state.bundle.shells()) * baffle_mass;
    return {Real(frame.area), frame.price + joint_price, frame.metal.mass + baffles,
            frame.metal.impact + frame.state.baffle_impact * baffles,
            by_side(frame.state.bundle.tube_side, tube_drop, shell_drop)};
}

template <class Real>
Totals<Real> totals_of(const Frame& frame, const Window& window, const Spacing<Real>& spacing,
                       const Performance<Real>& performance) {
    return totals_of<Real>(
        frame, spacing.baffles * window.baffle_mass,
        choose<Real>(performance.needs_expansion_joint(frame.state), frame.joint_price, 0.0),
        performance.tube_drop, performance.shell_drop);
}

}  // namespace hxopt::shell_and_tube
