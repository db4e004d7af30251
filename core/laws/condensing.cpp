#include "core/laws/condensing.hpp"

#include "core/base/real.hpp"

namespace hxopt::condensing {

namespace {

/// Returns k (rho_l (rho_l - rho_v) g / mu^2)^(1/3), in W/m2K. It scales the coefficient of every
/// film that drains by gravity.
double gravity_scale(const PhaseState& state) {
    const Properties& liquid = state.liquid;
    return liquid.conductivity *
           std::cbrt(liquid.density * (liquid.density - state.vapour.density) * gravity /
                     square(liquid.viscosity));
}

}  // namespace

PhaseState wetted(PhaseState state) {
    state.vapour_fraction = std::min(state.vapour_fraction, 0.95);
    return state;
}

double martinelli(const PhaseState& state) {
    return power((1 - state.vapour_fraction) / state.vapour_fraction, 0.9) *
           std::sqrt(state.vapour.density / state.liquid.density) *
           power(state.liquid.viscosity / state.vapour.viscosity, 0.1);
}

double void_fraction(const PhaseState& state) {
    const double x = state.vapour_fraction;
    return x / (x + (1 - x) * square(std::cbrt(state.vapour.density / state.liquid.density)));
}

double bundle_film(const PhaseState& state, double condensate_per_length, double tubes) {
    const double loading = condensate_per_length / square(std::cbrt(tubes));
    return 1.51 * gravity_scale(state) / std::cbrt(4 * loading / state.liquid.viscosity);
}

double bundle_shear_factor(double martinelli) {
    return 1.26 * power(martinelli, -0.78);
}

double tube_shear_film(const PhaseState& state, double mass_flux, double bore) {
    const Properties& liquid = state.liquid;
    return 0.021 * liquid.conductivity / bore * power(mass_flux * bore / liquid.viscosity, 0.8) *
           power(liquid.prandtl(), 0.43) * std::sqrt(liquid.density / state.density());
}

// The temperature drop across the film, in Nusselt's group, is written here as the heat flux over
// the film coefficient.
double stratified_film(const PhaseState& state, double latent_heat, double bore, double heat_flux) {
    return void_fraction(state) * gravity_scale(state) *
           std::cbrt(square(square(0.72)) * state.liquid.viscosity * latent_heat /
                     (bore * heat_flux));
}

double falling_film(const PhaseState& state, double liquid_per_width) {
    const double reynolds = 4 * liquid_per_width / state.liquid.viscosity;
    const double laminar = std::max(1.10 / std::cbrt(reynolds), 0.756 * power(reynolds, -0.22));
    const double turbulent =
        0.023 * std::sqrt(std::sqrt(reynolds) * std::min(state.liquid.prandtl(), 10.0));
    return gravity_scale(state) *
           std::lerp(laminar, turbulent, std::clamp(reynolds / 1600 - 1, 0.0, 1.0));
}

double equivalent_flux(const PhaseState& state, double mass_flux) {
    return mass_flux * std::lerp(1.0, std::sqrt(state.liquid.density / state.vapour.density),
                                 state.vapour_fraction);
}

double plate_shear_film(const PhaseState& state, double mass_flux, double gap) {
    const Properties& liquid = state.liquid;
    return 1.875 * liquid.conductivity / (2 * gap) *
           power(equivalent_flux(state, mass_flux) * 2 * gap / liquid.viscosity, 0.445) *
           std::cbrt(liquid.prandtl());
}

double plate_gravity_film(const PhaseState& state, double mass_flux, double gap) {
    return 1.32 * gravity_scale(state) /
           std::cbrt(mass_flux * (1 - state.vapour_fraction) * 2 * gap / state.liquid.viscosity);
}

double tube_friction(double vapour_fraction, double as_liquid, double as_vapour) {
    const double x = vapour_fraction;
    // The law would fall below 0 for a liquid so viscous that it loses more than its vapour.
    const double line = std::max(as_liquid + 2 * x * (as_vapour - as_liquid), (1 - x) * as_liquid);
    return line * std::cbrt(1 - x) + as_vapour * x * x * x;
}

double crossflow_vapour_share(double vapour_fraction) {
    const double x = vapour_fraction;
    return 0.75 * std::pow(x * (1 - x), 0.77) + std::pow(x, 1.54);
}

}  // namespace hxopt::condensing
