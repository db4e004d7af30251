#pragma once

#include <algorithm>

#include "core/shell_and_tube/stages/tube_bank.hpp"
#include "core/shell_and_tube/stages/unbaffled.hpp"

// This file models the crossflow in one shell, before the wall-viscosity correction.
namespace hxopt::shell_and_tube {

template <class Real>
Real shell_mass_flux(const ShellSideBank& bank, const Real& central_spacing) {
    return bank.mass_flow / (bank.crossflow_width * central_spacing);
}

/// The crossflow velocity and Reynolds number are taken at the stream's mean temperature.
template <class Real>
Real crossflow_velocity(const ShellSideBank& bank, const Real& central_spacing) {
    return shell_mass_flux(bank, central_spacing) / bank.fluid.density;
}

template <class Real>
Real crossflow_reynolds(const ShellSideBank& bank, const Real& central_spacing) {
    return shell_mass_flux(bank, central_spacing) * (bank.length_scale / bank.fluid.viscosity);
}

template <class Real>
Real pitch_velocity(const ShellSideBank& bank, const BaffleSpacing<Real>& spacing) {
    return bank.mass_flow / (bank.fluid.density * bank.pitch_width * spacing.central);
}

template <class Real>
Real natural_frequency(const TubeBeam& beam, const BaffleSpacing<Real>& spacing) {
    if (beam.bend_radius == 0.0) return beam.frequency_times_span_squared / square(spacing.span);
    return beam.frequency_times_span_squared /
           span_squared_with_bend(spacing.span, beam.bend_radius);
}

template <class Real>
Real shedding_frequency(const TubeBeam& beam, const ShellSideBank& bank,
                        const BaffleSpacing<Real>& spacing) {
    return beam.strouhal * pitch_velocity(bank, spacing) / bank.tube_diameter;
}

/// Returns the leak area of one baffle over the crossflow area.
template <class Real>
Real leak_ratio(const ShellSideBank& bank, const BaffleWindow& window,
                const BaffleSpacing<Real>& spacing) {
    return window.leak_area(bank.plates.hole_gap(spacing)) /
           (bank.crossflow_width * spacing.central);
}

template <class Real>
Real fluid_elastic_ratio(const TubeBeam& beam, const ShellSideBank& bank,
                         const BaffleSpacing<Real>& spacing) {
    return pitch_velocity(bank, spacing) /
           (beam.critical_velocity_over_frequency * natural_frequency(beam, spacing));
}

template <class Real, class Check>
void check_spacing(const BundleInService& in_service, const ShellSideBank& bank,
                   const BaffleSpacing<Real>& spacing, Check& check) {
    const StatedLimits& limits = in_service.constants.solved.spec().limits;
    in_service.constants.solved.check_velocity(
        Limit::shell_velocity, crossflow_velocity(bank, spacing.central),
        in_service.constants.shell_velocity[bank.side], check);
    check(Limit::baffle_spacing_ratio, spacing.central / bank.shell_diameter,
          limits.baffle_spacing_ratio.min, limits.baffle_spacing_ratio.max);
    check(Limit::baffle_spacing, spacing.central, limits.baffle_spacing.min,
          limits.baffle_spacing.max);
    check(Limit::unsupported_span, spacing.span, -unlimited, in_service.longest_span);
    const Real instability = fluid_elastic_ratio(in_service.beam, bank, spacing);
    check(Limit::fluid_elastic_ratio, instability, limits.fluid_elastic_ratio.min,
          limits.fluid_elastic_ratio.max);
    if (const CaseConstants& constants = in_service.constants;
        constants.vibration_margin < unlimited)
        check(Limit::vibration_margin, instability * constants.thinning[bank.side], -unlimited,
              constants.vibration_margin);
    if (in_service.bundle.tube.fins != nullptr)
        check(Limit::fin_reynolds, crossflow_reynolds(bank, spacing.central), min_finned_reynolds,
              unlimited);
}

/// An IdealCrossflow is the flow of one zone across the bank, at one baffle spacing. The bank is
/// ideal for Bell-Delaware, whereas Kern's correlation already describes a real one.
template <class Real>
struct IdealCrossflow {
    template <class Method>
    IdealCrossflow(const Method& /*method*/, const ShellSideBank& bank, const LocalFluid& local,
                   const Real& flux)
        : fluid(&local.fluid),
          mass_flux(flux),
          reynolds(mass_flux * (bank.length_scale / local.fluid.viscosity)),
          log_reynolds(log(reynolds)),
          laminar(reynolds < Real(bell_delaware::laminar_below)),
          film(bank.film_factor * local.film_per_colburn_flux * mass_flux *
               Method::colburn(bank, reynolds, log_reynolds)) {}

    const Properties* fluid;
    Real mass_flux;
    Real reynolds;
    Real log_reynolds;
    Mask<Real> laminar;
    Real film;
};

template <class Real>
struct ZoneCrossflows : PerZone<IdealCrossflow<Real>> {
    template <class Method>
    ZoneCrossflows(const Method& method, const ShellSideBank& bank, const Real& central_spacing) {
        const Real flux = shell_mass_flux(bank, central_spacing);
        for (const Zone& zone : bank.zones)
            this->emplace_back(method, bank, zone.sides[bank.side], flux);
    }
};

template <class Real>
struct ShellFilmAndLoss {
    Real film;
    Real friction_loss;  ///< The wall-viscosity correction applies to the friction loss only.
    Real window_loss;
};

}  // namespace hxopt::shell_and_tube
