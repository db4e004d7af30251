#include "core/shell_and_tube/stages/two_phase_surface.hpp"

#include <cmath>

#include "core/laws/condensing.hpp"
#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"

namespace hxopt::shell_and_tube {

TwoPhaseSurface::TwoPhaseSurface(const UnbaffledExchanger& of)
    : m_unbaffled(of), m_in_service(of.in_service), m_duty(of.in_service.constants.solved.duty()) {
    const Bundle& bundle = m_in_service.bundle;
    m_surface.between_films = resistance_between_films(of);
    m_surface.wall_exponent = sieder_tate;
    m_surface.entry_loss = m_in_service.entry_loss;
    for (std::size_t zone = 0; zone < of.tubes.size(); ++zone) {
        m_surface.zones.emplace_back().sides[bundle.tube_side] = {
            of.tubes[zone].resistance, of.tubes[zone].friction_loss,
            m_in_service.tube_flows[zone].viscosity_exponent()};
        if (condenses_in_tubes(m_duty, bundle)) condense_in_tubes(zone);
    }
    if (condenses_in_shell(m_duty, bundle)) prepare_shell_condensation();
}

// No credit is taken for the momentum that the vapour gives up, nor for the weight of the liquid.
void TwoPhaseSurface::condense_in_tubes(std::size_t zone) {
    const SolvedCase& solved = m_in_service.constants.solved;
    const PhaseZone& phases = m_duty.phase_zones[zone];
    const PhaseState& state = phases.state;
    auto& [sides, film] = m_surface.zones[zone];
    const double bore = m_in_service.bundle.tube.bore();
    const double flow = m_in_service.flow_in_one_tube();
    sides.hot.minor_loss = m_in_service.tube_loss_multiplier * m_in_service.end_heads() *
                           momentum_flux(flow, state.density(), bore) / 2;
    if (phases.regime == Regime::condensing)
        sides.hot.friction_loss =
            condensing::tube_friction(state.vapour_fraction, sides.hot.friction_loss,
                                      m_unbaffled.friction_loss({state.vapour, flow, bore}, bore));
    if (!phases.may_condense()) return;
    const double ratio = m_in_service.diameter_ratio;
    const double scale = solved.stream(Side::hot).film_factor / ratio;
    film.most = scale * solved.spec().model.most_condensing_film;
    film.steady = scale * condensing::tube_shear_film(state, flow / circle_area(bore), bore);
    if (m_in_service.bundle.orientation == Orientation::vertical) {
        const double liquid = flow * (1 - condensing::wetted(state).vapour_fraction);
        film.steady =
            std::hypot(film.steady, scale * condensing::falling_film(state, liquid / (pi * bore)));
    } else {
        // A flux of 1 W/m2 on the outside area is `ratio` W/m2 on the inside area.
        film.draining =
            scale * condensing::stratified_film(state, phases.heat_per_condensate, bore, ratio);
        film.takes_larger = true;
    }
    if (phases.gas_heat_share > 0.0)
        film.gas_resistance =
            phases.gas_heat_share /
            (scale * TubeFlow{state.vapour, flow * state.vapour_fraction, bore}.film(
                         m_unbaffled.tube_length));
}

void TwoPhaseSurface::prepare_shell_condensation() {
    const CaseConstants& constants = m_in_service.constants;
    const Bundle& bundle = m_in_service.bundle;
    const double factor = constants.solved.stream(Side::hot).film_factor;
    const double flow = constants.solved.flow(Side::hot).mass_flow / bundle.parallel;
    const double perimeter = pi * bundle.tube.area_diameter() * bundle.tubes.tubes;
    // Kern's (1950) film coefficient falls with the cube root of the loading: the condensate on a
    // metre of bundle, over the tube count to the power 2/3. This factor turns the coefficient of
    // one tube at 1 W/m into that of the bundle at 1 W/m2.
    const double against_one_tube = std::cbrt(square(std::cbrt(bundle.tubes.tubes)) / perimeter);
    for (std::size_t zone = 0; zone < m_surface.zones.size(); ++zone) {
        const PhaseZone& phases = m_duty.phase_zones[zone];
        if (!phases.may_condense()) continue;
        CondensingFilm& film = m_surface.zones[zone].condensing;
        film.most = factor * constants.solved.spec().model.most_condensing_film;
        if (bundle.orientation == Orientation::horizontal)
            film.draining = factor * against_one_tube * constants.condensation.zones[zone].gravity;
        else
            film.steady =
                factor *
                condensing::falling_film(
                    phases.state,
                    flow * (1 - condensing::wetted(phases.state).vapour_fraction) / perimeter);
    }
}

void TwoPhaseSurface::condense_in_shell(std::size_t zone, ShellSideZones shell) {
    constexpr std::size_t as_liquid = BundleCondensation::as_liquid;
    constexpr std::size_t as_vapour = BundleCondensation::as_vapour;
    const SolvedCase& solved = m_in_service.constants.solved;
    const ModelOptions& model = solved.spec().model;
    const Bundle& bundle = m_in_service.bundle;
    const BundleCondensation::InZone& scales = m_in_service.constants.condensation.zones[zone];
    const PhaseZone& phases = m_duty.phase_zones[zone];
    const ShellFilmAndLoss<double>& liquid = shell[as_liquid];
    const ShellFilmAndLoss<double>& vapour = shell[as_vapour];
    auto& [sides, film] = m_surface.zones[zone];

    const double liquid_window = scales.drop[as_liquid] * liquid.window_loss;
    const double vapour_window = scales.drop[as_vapour] * vapour.window_loss;
    const double window_share =
        condensing::window_vapour_share(phases.state.vapour_fraction, liquid_window, vapour_window);
    const double crossflow_share = scales.crossflow_vapour_share;
    sides.hot.friction_loss =
        m_in_service.shell_loss_multiplier *
        ((1 - crossflow_share) * scales.drop[as_liquid] * liquid.friction_loss +
         crossflow_share * scales.drop[as_vapour] * vapour.friction_loss +
         (1 - window_share) * liquid_window + window_share * vapour_window);
    // The nozzles that join shells in series are as wide as the first inlet, and each pair of them
    // loses 1.5 velocity heads.
    if (bundle.series > 1)
        sides.hot.minor_loss = solved.stream(Side::hot).pressure_drop_factor * (bundle.series - 1) *
                               0.75 *
                               momentum_flux(inlet_flow(solved, bundle, Side::hot),
                                             phases.state.density(), bundle.shell_nozzle);

    const bool is_level = bundle.orientation == Orientation::horizontal;
    if (phases.regime == Regime::subcooling) {
        sides.hot.resistance =
            std::lerp(1 / (scales.film[as_liquid] * liquid.film),
                      1 / (solved.stream(Side::hot).film_factor * model.subcooling_film),
                      is_level ? m_duty.flooding_weight : 0.0);
        return;
    }
    sides.hot.resistance = 1 / (scales.film[as_vapour] * vapour.film);
    film.gas_resistance = scales.gas / vapour.film;
    if (is_level && model.counts_vapour_shear) film.steady = scales.shear * liquid.film;
}

void TwoPhaseSurface::baffle(ShellSideZones shell) {
    const Bundle& bundle = m_in_service.bundle;

    for (std::size_t zone = 0; zone < m_surface.zones.size(); ++zone) {
        if (bundle.tube_side == Side::cold)
            condense_in_shell(zone, shell);
        else
            m_surface.zones[zone].sides.cold = {
                1 / shell[zone].film,
                m_in_service.shell_loss_multiplier * shell[zone].friction_loss, sieder_tate,
                m_in_service.shell_loss_multiplier * shell[zone].window_loss};
    }
}

OverallPerformance<double> TwoPhaseSurface::performance(const ZoneSolution& solution,
                                                        double baffles) const {
    const Bundle& bundle = m_in_service.bundle;
    OverallPerformance<double> made;
    made.shell_resistance = solution.films[bundle.shell_side()];
    made.tube_resistance = solution.films[bundle.tube_side];
    made.shell_pressure_drop = solution.drop[bundle.shell_side()] + m_in_service.shell_nozzle_loss;
    made.shell_pressure_drop += m_in_service.shell_loss_multiplier * m_static_head;
    made.tube_pressure_drop = solution.drop[bundle.tube_side] + m_unbaffled.tube_minor_loss;
    made.wall_at_hot_end = wall_place(solution.zones[0].films);
    made.wall_at_cold_end = wall_place(solution.zones[solution.zones.size() - 1].films);
    made.finish(m_unbaffled, baffles, solution.driving_share);
    return made;
}

}  // namespace hxopt::shell_and_tube
