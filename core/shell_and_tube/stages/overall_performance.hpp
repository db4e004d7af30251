#pragma once

#include "core/rating/rating.hpp"
#include "core/shell_and_tube/stages/crossflow.hpp"

namespace hxopt::shell_and_tube {

/// Returns the U at which the exchanger has no overdesign, given enough baffles. It is infinite
/// where F is 0.
inline double u_needed(const UnbaffledExchanger& unbaffled) {
    const Duty& duty = unbaffled.in_service.constants.solved.duty();
    return duty.heat /
           (unbaffled.area * unbaffled.in_service.profile.f_factor * duty.counterflow_difference);
}

/// Returns the sum of the fouling, wall and scale resistances.
inline double resistance_between_films(const UnbaffledExchanger& unbaffled) {
    return unbaffled.in_service.shell_fouling + unbaffled.in_service.wall_resistance +
           unbaffled.in_service.tube_fouling + unbaffled.scale_resistance;
}

/// ZoneFilms holds both film resistances of one zone, at the wall temperature that they produce.
template <class Real>
struct ZoneFilms {
    ZoneFilms(const UnbaffledExchanger& unbaffled, std::size_t zone, const Real& shell_film)
        : shell_resistance(1.0 / shell_film), tube_resistance(unbaffled.tubes[zone].resistance) {
        const BundleInService& in_service = unbaffled.in_service;
        const Duty& duty = in_service.constants.solved.duty();
        if (duty.viscosity_varies) correct_for_wall(in_service, zone);
        if (!duty.is_zoned()) return;
        // Scale is left out, so that the exact search's bounds on the pressure drops hold for any
        // thickness of it.
        const Real resistance = shell_resistance + tube_resistance +
                                (resistance_between_films(unbaffled) - unbaffled.scale_resistance);
        shell_area =
            in_service.profile.zones[zone][in_service.bundle.shell_side()].share * resistance;
        tube_area = in_service.profile.zones[zone][in_service.bundle.tube_side].share * resistance;
    }

    Real shell_resistance;
    Real tube_resistance;
    /// The viscosity factor multiplies both the shell side's film resistance and its friction.
    Real shell_viscosity_factor = Real(1.0);
    Real tube_friction_factor = Real(1.0);
    /// The two areas are in proportion to the area that each stream passes in this zone.
    Real shell_area = Real(1.0);
    Real tube_area = Real(1.0);

private:
    /// A fixed number of rounds keeps the result smooth, and the same in every vector lane. Each
    /// round cuts the error tenfold or more, unless the viscosity varies twentyfold between the
    /// streams.
    void correct_for_wall(const BundleInService& in_service, std::size_t zone) {
        const Side tubes = in_service.bundle.tube_side;
        const auto log_ratio = [&](Side side, const Real& place) {
            const WallViscosity& wall = in_service.constants.solved.flow(side).wall;
            const Exposure& exposure = in_service.profile.zones[zone][side];
            return wall.varies
                       ? per_lane(place, [&](double p) { return exposure.log_ratio(wall, p); })
                       : Real(0.0);
        };
        Real at_shell(0.0);
        Real at_tube(0.0);
        for (int round = 0; round < 3; ++round) {
            const Real shell = round == 0
                                   ? shell_resistance
                                   : shell_resistance * exp(sieder_tate * (at_tube - at_shell));
            const Real place = wall_place(by_side(tubes, tube_resistance, shell));
            at_shell = log_ratio(opposite(tubes), place);
            at_tube = log_ratio(tubes, place);
        }
        shell_viscosity_factor = exp(-sieder_tate * at_shell);
        shell_resistance *= shell_viscosity_factor;
        const Real tube_factor = exp(-sieder_tate * at_tube);
        tube_resistance *= tube_factor;
        const double exponent = in_service.tube_flows[zone].viscosity_exponent();
        tube_friction_factor = exponent == sieder_tate ? tube_factor : exp(-exponent * at_tube);
    }
};

/// OverallPerformance adds up the zones. Their resistances are weighted by each zone's share of the
/// integral of heat over temperature difference. Their friction is weighted by the area that each
/// needs, stretched to fill the exchanger.
template <class Real>
struct OverallPerformance {
    OverallPerformance() = default;

    /// `shell_in(zone)` must return the ShellFilmAndLoss of that zone.
    template <class ShellIn>
    OverallPerformance(const UnbaffledExchanger& unbaffled, const Real& baffles,
                       const ShellIn& shell_in) {
        const BundleInService& in_service = unbaffled.in_service;
        const Bundle& bundle = in_service.bundle;
        Real shell_area(0.0);
        Real tube_area(0.0);
        for (std::size_t zone = 0; zone < unbaffled.tubes.size(); ++zone) {
            const ShellFilmAndLoss<Real> shell = shell_in(zone);
            const ZoneFilms<Real> films{unbaffled, zone, shell.film};
            const PerSide<Exposure>& exposure = in_service.profile.zones[zone];
            shell_resistance += exposure[bundle.shell_side()].share * films.shell_resistance;
            tube_resistance += exposure[bundle.tube_side].share * films.tube_resistance;
            shell_pressure_drop +=
                films.shell_area *
                (shell.friction_loss * films.shell_viscosity_factor + shell.window_loss);
            tube_pressure_drop += films.tube_area * (unbaffled.tubes[zone].friction_loss *
                                                     films.tube_friction_factor);
            if (in_service.constants.solved.spec().practice.checks_temperatures &&
                (zone == 0 || zone + 1 == unbaffled.tubes.size())) {
                wall_at_cold_end = wall_place(
                    by_side(bundle.tube_side, films.tube_resistance, films.shell_resistance));
                if (zone == 0) wall_at_hot_end = wall_at_cold_end;
            }
            shell_area += films.shell_area;
            tube_area += films.tube_area;
        }
        if (unbaffled.tubes.size() > 1) {
            shell_pressure_drop /= shell_area;
            tube_pressure_drop /= tube_area;
        }
        shell_pressure_drop =
            in_service.shell_loss_multiplier * shell_pressure_drop + in_service.shell_nozzle_loss;
        tube_pressure_drop += unbaffled.tube_minor_loss;
        finish(unbaffled, baffles);
    }

    /// Works out the overall resistance, F and the overdesign from the two film resistances.
    /// `driving_share` is the fraction of the mean difference that a falling saturation temperature
    /// leaves.
    void finish(const UnbaffledExchanger& unbaffled, const Real& baffles,
                double driving_share = 1.0) {
        const BundleInService& in_service = unbaffled.in_service;
        resistance = shell_resistance + tube_resistance + resistance_between_films(unbaffled);
        const Bundle& bundle = in_service.bundle;
        Real further_f(1.0);
        const Real compartments = static_cast<double>(bundle.series) * (baffles + 1.0);
        if (bundle.passes == bundle.shell_passes() && bundle.shell_type->can_be_counterflow &&
            any(compartments < Real(in_service.constants.compartments_for_counterflow)))
            further_f = per_lane(compartments, [&](double count) {
                return in_service.constants.few_baffles_f_factor(count);
            });
        if (bundle.shell_type->has_long_baffle()) {
            const double plate = bundle.shells() * bundle.shell_diameter *
                                 bundle.baffled_length(unbaffled.tube_length);
            leak = plate / unbaffled.area * resistance /
                   (2.0 * (shell_resistance + in_service.shell_fouling) +
                    long_baffle_thickness / bundle.shell_material->conductivity);
            further_f *= per_lane(leak, [&](double each) {
                return bundle.shell_type->long_baffle_f_factor(in_service.constants.solved.duty(),
                                                               bundle, each);
            });
        }
        f_factor = in_service.profile.f_factor * further_f;
        overdesign = further_f * (driving_share / u_needed(unbaffled)) / resistance - 1.0;
    }

    /// Returns the clean and the fouled difference between the shell, which is at its stream's
    /// temperature, and the tube metal. Scale is left out, since it only insulates the tubes from
    /// their own stream.
    [[nodiscard]] std::array<Real, 2> metal_temperature_differences(
        const BundleInService& in_service) const {
        const Real outside = shell_resistance + in_service.wall_resistance / 2;
        const Real clean = shell_resistance + tube_resistance + in_service.wall_resistance;
        return {outside / clean * in_service.mean_difference,
                (outside + in_service.shell_fouling) /
                    (clean + in_service.shell_fouling + in_service.tube_fouling) *
                    in_service.mean_difference};
    }

    /// Returns the larger of those two.
    [[nodiscard]] Real metal_temperature_difference(const BundleInService& in_service) const {
        const auto [clean, fouled] = metal_temperature_differences(in_service);
        return max(clean, fouled);
    }

    /// Returns how far those differences lie beyond what needs no expansion joint.
    [[nodiscard]] Real excess_expansion(const BundleInService& in_service) const {
        const auto [clean, fouled] = metal_temperature_differences(in_service);
        return max(max(clean, fouled) - in_service.without_joint.max,
                   in_service.without_joint.min - min(clean, fouled));
    }

    [[nodiscard]] Mask<Real> needs_expansion_joint(const BundleInService& in_service) const {
        return excess_expansion(in_service) > Real(0.0);
    }

    Real shell_resistance = Real(0.0);
    Real tube_resistance = Real(0.0);
    Real shell_pressure_drop = Real(0.0);
    Real tube_pressure_drop = Real(0.0);
    /// The leak is the conductance of a longitudinal baffle over that of the tubes.
    Real leak = Real(0.0);
    Real resistance{};  ///< The resistance is 1/U of the fouled exchanger.
    Real f_factor{};    ///< F is relative to counterflow along the heat curves.
    Real overdesign{};
    /// The walls at the two ends are given as `wall_place` gives them. A single-phase rating sets
    /// them only if the case checks temperatures.
    Real wall_at_hot_end{};
    Real wall_at_cold_end{};
};

/// The longitudinal baffle of a removable bundle has leaf seals. They let the stream past above
/// this pressure drop, in Pa, or this temperature change, in K, in one shell (from memory and not
/// checked). That leak is not modelled.
constexpr double max_long_baffle_pressure_drop = 50e3;
constexpr double max_long_baffle_difference = 190.0;

template <class Real, class Check>
void check_performance(const BundleInService& in_service,
                       const OverallPerformance<Real>& performance, Check& check) {
    const SolvedCase& solved = in_service.constants.solved;

    const Side tubes = in_service.bundle.tube_side;
    solved.check_overdesign(performance.overdesign, check);
    check(Limit::f_factor, performance.f_factor, solved.spec().limits.f_factor.min,
          solved.spec().limits.f_factor.max);
    solved.check_wall(performance.wall_at_hot_end, performance.wall_at_cold_end, check);
    solved.check_pressure_drop(tubes, performance.tube_pressure_drop, check);
    solved.check_pressure_drop(opposite(tubes), performance.shell_pressure_drop, check);
    const Bundle& bundle = in_service.bundle;
    if (bundle.type == BundleType::fixed_tubesheet && forbids_bellows(solved, bundle.shell_side()))
        check(Limit::free_of_bellows, performance.excess_expansion(in_service), -unlimited, 0.0);
    if (!bundle.shell_type->has_long_baffle() || bundle.type == BundleType::fixed_tubesheet) return;
    const Range shell = solved.temperatures(bundle.shell_side());
    check(Limit::long_baffle_drop,
          (performance.shell_pressure_drop - in_service.shell_nozzle_loss) * (1.0 / bundle.series),
          -unlimited, max_long_baffle_pressure_drop);
    check(Limit::long_baffle_difference, Real((shell.max - shell.min) / bundle.series), -unlimited,
          max_long_baffle_difference);
}

/// `baffle_mass` is that of one shell's baffles.
template <class Real>
Totals<Real> totals_of(const UnbaffledExchanger& unbaffled, const Real& baffle_mass,
                       const Real& joint_price, const Real& tube_pressure_drop,
                       const Real& shell_pressure_drop) {
    const Real baffles = static_cast<double>(unbaffled.in_service.bundle.shells()) * baffle_mass;
    return {
        Real(unbaffled.area), unbaffled.price + joint_price, unbaffled.metal.mass + baffles,
        unbaffled.metal.impact + unbaffled.in_service.baffle_impact * baffles,
        by_side(unbaffled.in_service.bundle.tube_side, tube_pressure_drop, shell_pressure_drop)};
}

}  // namespace hxopt::shell_and_tube
