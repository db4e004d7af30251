#include "problems/shell_and_tube/exact/condenser_bounds.hpp"

#include <algorithm>
#include <cmath>

#include "core/rating/score.hpp"
#include "problems/shell_and_tube/exact/wall_bounds.hpp"

namespace hxopt::shell_and_tube {
namespace {

constexpr std::size_t strength_steps = 256;
constexpr double log_strength_step = 0.02;

/// This margin allows for the rating's tolerance, and for zones that warm one another's walls.
constexpr double iteration_room = 2e-3;

/// The heat flux through a laminar film of condensate varies as the temperature difference across
/// it to the power 3/4, and through any other film faster. The viscosity at the wall may lower the
/// exponent a little.
constexpr double min_flux_exponent = 0.65;

double strength_at(std::size_t step) {
    return std::exp(-log_strength_step * static_cast<double>(step));
}

}  // namespace

CondenserBounds::CondenserBounds(const UnbaffledExchanger& unbaffled,
                                 const PerZone<double>& max_film, double max_area)
    : m_in_service(unbaffled.in_service),
      m_solved(unbaffled.in_service.constants.solved),
      m_has_vapour_outside(unbaffled.in_service.bundle.tube_side == Side::cold),
      m_surface(unbaffled),
      m_max_film(max_film),
      m_max_area(max_area),
      m_index_of_step(strength_steps, -1) {}

const CondenserBounds::Needs& CondenserBounds::at_step(std::size_t step) {
    if (m_index_of_step[step] >= 0) return m_needs[static_cast<std::size_t>(m_index_of_step[step])];
    PerZone<ShellFilmAndLoss<double>> shell;
    const double strength = strength_at(step);
    for (const double film : m_max_film)
        shell.emplace_back(ShellFilmAndLoss<double>{strength * film, 0.0, 0.0});
    m_surface.baffle({shell.begin(), shell.size()});
    const ZoneSolution solution = m_surface.solve(Losses::entry_only);
    m_index_of_step[step] = static_cast<int>(m_needs.size());
    Needs& needs = m_needs.emplace_back();
    const double sureness =
        solution.converged && has_condenser_bounds(m_solved.duty()) ? 1 - iteration_room : 0.0;
    needs.area = sureness * solution.area;
    if (sureness > 0.0) {
        needs.metal_temperature_difference = min_metal_difference(solution);
        needs.breaks_wall_limits = step == 0 && breaks_wall_limits(solution);
    }
    for (std::size_t i = 0; i < solution.zones.size(); ++i) {
        const PhaseZone& phases = m_solved.duty().phase_zones[i];
        needs.zone_areas[i] = sureness * solution.zones[i].area;
        needs.growth[i] = phases.regime != Regime::condensing
                              ? 0.0
                              : min_flux_exponent * phases.kelvins_per_log_pressure /
                                    (m_solved.pressure(Side::hot) * solution.zones[i].difference);
    }
    return needs;
}

Range CondenserBounds::cold_resistances() const {
    Range range{unlimited, 0.0};
    for (std::size_t i = 0; i < m_surface.surface().zones.size(); ++i) {
        const double resistance = m_surface.surface().zones[i].sides.cold.resistance;
        const Range own =
            with_any_wall({resistance, resistance}, m_in_service.profile.zones[i].cold);
        range = {std::min(range.min, own.min), std::max(range.max, own.max)};
    }
    return range;
}

// No baffling has a higher heat flux than this rating, so none has a thicker film of condensate.
// With the vapour in the shell, the weakest baffling may have no vapour shear, and any gas
// resistance. This is the cut `condenser_wall`.
bool CondenserBounds::breaks_wall_limits(const ZoneSolution& solution) const {
    if (!m_solved.spec().practice.checks_temperatures) return false;
    const auto& zones = m_surface.surface().zones;
    const std::vector<PhaseZone>& phases = m_solved.duty().phase_zones;
    const Range cold = cold_resistances();
    CondensingFilm first = zones[0].condensing;
    if (m_has_vapour_outside && first.draining > 0.0) first.steady = 0.0;
    const bool is_condensing = phases.front().regime == Regime::condensing;
    const double max_hot = m_has_vapour_outside && (!is_condensing || first.gas_resistance > 0.0)
                               ? unlimited
                           : is_condensing ? first.at(solution.zones[0].driven_flux).value
                                           : zones[0].sides.hot.resistance;
    const double min_hot = phases.back().regime == Regime::condensing
                               ? 1 / zones[zones.size() - 1].condensing.most
                               : 0.0;
    LimitsMet met;
    m_solved.check_wall((1 - iteration_room) * wall_place<double>({max_hot, cold.min}),
                        m_has_vapour_outside ? wall_place<double>({min_hot, cold.max}) : 1.0, met);
    return !met.all;
}

// The metal temperature difference rises with the shell-side resistance and falls with the
// tube-side resistance. The overall resistance is at least this rating's area over the maximum
// conductance that the allowed pressure drop can call for. This is the bound of the cut
// `condenser_joint`.
double CondenserBounds::min_metal_difference(const ZoneSolution& solution) const {
    if (!std::isfinite(m_in_service.without_joint.max) || m_solved.stream(Side::cold).scaling)
        return 0.0;
    const double log_fall = -std::log(std::max(
        1 - m_solved.allowed_pressure_drop(Side::hot) / m_solved.pressure(Side::hot), 0.01));
    double min_share = 1.0;
    double conductance = 0.0;
    double hot = 0.0;
    for (std::size_t i = 0; i < solution.zones.size(); ++i) {
        const PhaseZone& phases = m_solved.duty().phase_zones[i];
        const SolvedZone& zone = solution.zones[i];
        const double min_end = zone.difference *
                               std::min(phases.differences[0], phases.differences[1]) /
                               phases.log_mean_difference;
        min_share = std::min(min_share, 1 - phases.kelvins_per_log_pressure * log_fall / min_end);
        conductance += zone.conductance;
        hot += zone.conductance * (phases.regime == Regime::condensing
                                       ? zone.films.hot
                                       : m_surface.surface().zones[i].sides.hot.resistance);
    }
    if (!(min_share > 0.0)) return 0.0;
    min_share *= 1 - iteration_room;
    OverallPerformance<double> bound;
    bound.tube_resistance =
        m_has_vapour_outside ? cold_resistances().max : hot / (conductance * min_share);
    bound.shell_resistance = solution.area * min_share / conductance -
                             m_surface.surface().between_films - bound.tube_resistance;
    return bound.shell_resistance > 0.0 ? bound.metal_temperature_difference(m_in_service) : 0.0;
}

const CondenserBounds::Needs& CondenserBounds::near_step(std::size_t step) {
    std::size_t stronger = 0;
    for (std::size_t weaker = strength_steps; weaker - stronger > 1;) {
        // A tight bound is worth more when the area is close to the maximum allowed.
        const double least = at_step(stronger).area;
        const double most = at_step(std::min(weaker, strength_steps - 1)).area;
        if (most < least * (most < 0.9 * m_max_area ? 1.05 : 1.005)) break;
        const std::size_t middle = (stronger + weaker) / 2;
        (middle <= step ? stronger : weaker) = middle;
    }
    return at_step(stronger);
}

double CondenserBounds::min_strength() {
    if (m_min_strength) return *m_min_strength;
    std::size_t does = at_step(strength_steps - 1).area <= m_max_area ? strength_steps - 1 : 0;
    for (std::size_t fails = strength_steps; fails - does > 1;) {
        const std::size_t middle = (does + fails) / 2;
        (at_step(middle).area <= m_max_area ? does : fails) = middle;
    }
    return m_min_strength.emplace(does + 1 == strength_steps ? 0.0 : strength_at(does + 1));
}

// A zone's share of the length is its area over the total area needed. That share is therefore at
// least the zone's minimum area over the maximum total.
std::optional<CondenserBounds::Least> CondenserBounds::least_of(ShellSideZones shell,
                                                                double strength) {
    const Needs& needs = near_step(static_cast<std::size_t>(
        std::clamp(-std::log(strength) / log_strength_step - 1e-9, 0.0, strength_steps - 1.0)));
    if (m_has_vapour_outside) m_surface.baffle(shell);
    double loss = 0.0;
    double area = 0.0;
    for (std::size_t i = 0; i < m_surface.surface().zones.size(); ++i) {
        area += needs.zone_areas[i] * (1 + needs.growth[i] * loss);
        loss += needs.zone_areas[i] / m_max_area * m_surface.surface().zones[i].sides.hot.drop();
    }
    return area <= m_max_area ? std::optional{Least{loss, needs.metal_temperature_difference}}
                              : std::nullopt;
}

bool has_condenser_bounds(const Duty& duty) {
    constexpr double steepest = 5.0;
    const auto& ratios = duty.flows.cold.wall.log_ratios;
    return std::ranges::adjacent_find(ratios, [](double colder, double hotter) {
               return (colder - hotter) * WallViscosity::intervals > steepest;
           }) == ratios.end();
}

}  // namespace hxopt::shell_and_tube
