#include "core/rating/zone_solution.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/rating/rating.hpp"
#include "core/rating/saturation_fall.hpp"

namespace hxopt {
namespace {

/// Each round corrects the walls, lowers the saturation temperatures by the last round's areas,
/// and takes one Newton step on every zone's heat flux.
class ZoneSolver {
public:
    ZoneSolver(const SolvedCase& solved, const Profile& profile, const Surface& surface,
               Losses losses, ZoneSolution& out)
        : m_duty(solved.duty()),
          m_profile(profile),
          m_surface(surface),
          m_losses(losses),
          m_max_drop(solved.allowed_pressure_drop(Side::hot)),
          m_out(out),
          m_wet_weight(solved.spec().model.credits_wet_wall ? m_duty.wet_wall_weight : 0.0) {
        const double whole = m_duty.heat / ((profile.f_factor > 0.0 ? profile.f_factor : 1.0) *
                                            m_duty.counterflow_difference);
        for (std::size_t i = 0; i < count(); ++i) {
            constexpr double usual_film_resistance = 4e-4;
            const Range& places = m_duty.zones[i].places;
            const double counterflow = m_duty.phase_zones[i].log_mean_difference;
            const double conductance = whole * profile.zones[i].hot.share;
            // A sliver of a zone may get next to none of an arrangement's area.
            const double difference =
                std::clamp(m_duty.heat * (places.max - places.min) / conductance, counterflow / 20,
                           20 * counterflow);
            const PerSide<ZoneSide>& sides = surface.zones[i].sides;
            const PerSide<double> films{
                m_duty.phase_zones[i].regime == Regime::condensing ? usual_film_resistance
                                                                   : sides.hot.resistance,
                surface.boiling ? usual_film_resistance : sides.cold.resistance};
            m_work.emplace_back(
                Work{conductance, difference,
                     difference / (2 * usual_film_resistance + surface.between_films), films,
                     surface.entry_loss});
            out.zones.emplace_back(SolvedZone{conductance, films, 0.0, difference});
        }
        m_whole_conductance = whole;
        for (std::size_t i = 0; i < count(); ++i)
            m_mean_hot += profile.zones[i].hot.share * m_work[i].own.hot;
    }

    void solve(int max_rounds) {
        constexpr double tolerance = 1e-5;
        constexpr int undamped_rounds = 6;
        constexpr int patient_rounds = 12;
        const bool loses_pressure = m_duty.flows.hot.change && m_losses == Losses::all;
        bool may_march = false;
        bool marches = false;
        for (int round = 0;; ++round) {
            correct_walls();
            if (round == 0) {
                if (m_duty.flows.hot.change) lower_saturation();
            } else if (marches) {
                march();
            } else if (loses_pressure) {
                spread_losses(round < undamped_rounds ? 1.0 : 4.0 / (round - 1));
                lower_saturation();
            }
            if (round == 1 && loses_pressure) may_march = is_worth_a_march();
            const double before = m_out.area;
            const double change = update_zones();
            const bool crosses = m_out.least_approach < 0.0;
            if (may_march && !marches && (crosses || round == patient_rounds)) {
                marches = true;
                continue;
            }
            m_out.converged = change <= tolerance * m_out.area && m_march_converged;
            if (round >= undamped_rounds && crosses) break;
            // The area may swing to and fro where the curves all but touch. The larger area then
            // stands, and has not converged.
            if (!(change > tolerance * m_out.area) ||
                (round >= max_rounds && m_out.area >= before) || round > max_rounds)
                break;
        }
        add_up();
    }

private:
    struct Work {
        /// The conductance and the difference are those at the stated pressure.
        double conductance;
        double difference;
        double flux;  ///< The flux is that through the film whose coefficient depends on it.
        /// These single-phase resistances are corrected for the wall's viscosity.
        PerSide<double> own;
        double loss;  ///< This pressure has been lost by the zone's colder end.
        PerSide<double> log_ratio = {};
        double driving_share = 1.0;
    };

    [[nodiscard]] std::size_t count() const { return m_duty.zones.size(); }

    void correct_walls() {
        m_mean_cold = 0.0;
        for (std::size_t i = 0; i < count(); ++i) {
            Work& work = m_work[i];
            const PerSide<double>& films = m_out.zones[i].films;
            for (const Side side : both_sides) {
                const WallViscosity& wall = m_duty.flows[side].wall;
                if (!wall.varies) continue;
                const double place = wall_place(
                    side == Side::hot ? films : PerSide<double>{hot_film_facing(i), work.own.cold});
                work.log_ratio[side] = m_profile.zones[i][side].log_ratio(wall, place);
                work.own[side] = m_surface.zones[i].sides[side].resistance *
                                 std::exp(-m_surface.wall_exponent * work.log_ratio[side]);
            }
            m_mean_cold += m_profile.zones[i].cold.share * work.own.cold;
        }
    }

    /// Returns the hot film resistance that a zone of the cold stream faces.
    [[nodiscard]] double hot_film_facing(std::size_t zone) const {
        return m_profile.pairs_zones ? m_out.zones[zone].films.hot : m_mean_hot;
    }

    [[nodiscard]] double pressure() const { return m_duty.flows.hot.change.value().pressure; }

    /// Moves each zone's loss by this step towards what the last round's areas give.
    void spread_losses(double step) {
        double loss = m_surface.entry_loss;
        for (std::size_t i = 0; i < count(); ++i) {
            loss += m_out.zones[i].area / m_out.area * m_surface.zones[i].sides.hot.drop();
            m_work[i].loss = std::lerp(m_work[i].loss, loss, step);
        }
    }

    void lower_saturation() {
        double before = log_fall(m_surface.entry_loss, pressure());
        m_out.least_approach = unlimited;
        for (std::size_t i = 0; i < count(); ++i) {
            Work& work = m_work[i];
            SolvedZone& zone = m_out.zones[i];
            const double after = log_fall(work.loss, pressure());
            const SaturationFall fall = saturation_fall(m_duty.phase_zones[i], work.difference,
                                                        std::exchange(before, after), after);
            zone.saturation_drop = (fall.kelvins[0] + fall.kelvins[1]) / 2;
            if (m_duty.phase_zones[i].regime == Regime::condensing)
                m_out.saturation_drop = fall.kelvins[1];
            m_out.least_approach = std::min(m_out.least_approach, fall.approach);
            work.driving_share = fall.driving_share;
            zone.conductance = work.conductance / work.driving_share;
            zone.difference = work.difference * work.driving_share;
        }
    }

    /// A march takes a hundred times as long as a round. A search needs none for a design that
    /// loses twice the allowed pressure drop, and none helps if the entry loss alone crosses the
    /// curves.
    [[nodiscard]] bool is_worth_a_march() const {
        if (!m_duty.is_of_given_design && m_work[count() - 1].loss > 2 * m_max_drop) return false;
        const double at_entry = log_fall(m_surface.entry_loss, pressure());
        for (std::size_t i = 0; i < count(); ++i)
            if (saturation_fall(m_duty.phase_zones[i], m_work[i].difference, at_entry, at_entry)
                    .approach < 2 * PressureMarch::least_approach)
                return false;
        return true;
    }

    /// Finds the losses by a PressureMarch. Any area that is left idle lies at the outlet.
    void march() {
        PerZone<PressureMarch::Zone> zones;
        for (std::size_t i = 0; i < count(); ++i)
            zones.emplace_back(PressureMarch::Zone{&m_duty.phase_zones[i], m_work[i].difference,
                                                   m_out.zones[i].area * m_work[i].driving_share,
                                                   m_surface.zones[i].sides.hot.drop()});
        PressureMarch pressure_march{pressure(), m_surface.entry_loss};
        const double idle = pressure_march.settle(zones);
        m_march_converged = pressure_march.converged();
        for (std::size_t i = 0; i < count(); ++i) m_work[i].loss = zones[i].loss;
        lower_saturation();
        // Crossflow may leave its last zones no area at all near a pinch.
        std::size_t outlet = count() - 1;
        while (outlet > 0 && !(zones[outlet].area > 0.0)) --outlet;
        Work& work = m_work[outlet];
        work.driving_share = zones[outlet].area / (zones[outlet].area / work.driving_share + idle);
        m_out.zones[outlet].conductance = work.conductance / work.driving_share;
    }

    /// Takes a step towards the flux that this difference drives, and returns both film
    /// resistances.
    PerSide<double> step_flux(std::size_t zone, double difference, bool is_wet) {
        Work& work = m_work[zone];
        const FilmResistance hot =
            is_wet ? m_surface.zones[zone].condensing.at(work.flux) : FilmResistance{work.own.hot};
        const FilmResistance cold =
            m_surface.boiling ? m_surface.boiling->at(work.flux)
                              : FilmResistance{m_profile.pairs_zones ? work.own.cold : m_mean_cold};
        const double whole = hot.value + cold.value + m_surface.between_films;
        const double rise = std::clamp(
            (difference / work.flux - whole) / (whole + hot.slope + cold.slope), -0.9, 3.0);
        work.flux *= 1 + rise;
        const double log_rise = 2 * rise / (2 + rise);
        return {hot.value + hot.slope * log_rise, cold.value + cold.slope * log_rise};
    }

    /// Returns the film resistances of a desuperheating zone. Its flux is the greater of that
    /// through a dry wall, and that of condensing at the dew point.
    PerSide<double> desuperheat(std::size_t i) {
        SolvedZone& zone = m_out.zones[i];
        Work& work = m_work[i];
        std::swap(work.flux, m_dry_fluxes[i]);
        PerSide<double> films = step_flux(i, zone.difference, false);
        std::swap(work.flux, m_dry_fluxes[i]);
        const double below_dew =
            zone.difference - m_duty.phase_zones[i].superheat - zone.saturation_drop;
        zone.is_wet = false;
        if (!(below_dew > 0.0) || m_wet_weight == 0.0) return films;
        const PerSide<double> wet = step_flux(i, below_dew, true);
        const double between = m_surface.between_films;
        const double as_dry =
            zone.difference / below_dew * (wet.hot + wet.cold + between) - wet.cold - between;
        zone.is_wet = as_dry + wet.cold < films.hot + films.cold;
        if (zone.is_wet)
            films = {std::lerp(films.hot, as_dry, m_wet_weight),
                     std::lerp(films.cold, wet.cold, m_wet_weight)};
        return films;
    }

    /// Updates each zone's film resistances and area. Returns how much the areas changed, in all.
    double update_zones() {
        double change = 0.0;
        double conductance = 0.0;
        m_out.area = m_mean_hot = 0.0;
        for (std::size_t i = 0; i < count(); ++i) {
            SolvedZone& zone = m_out.zones[i];
            const Regime regime = m_duty.phase_zones[i].regime;
            if (regime == Regime::desuperheating && m_dry_fluxes.size() == i)
                m_dry_fluxes.emplace_back(m_work[i].flux);
            zone.films = regime == Regime::desuperheating
                             ? desuperheat(i)
                             : step_flux(i, zone.difference, regime == Regime::condensing);
            const double resistance = zone.films.hot + zone.films.cold + m_surface.between_films;
            const double before = std::exchange(zone.driven_flux, zone.difference / resistance);
            if (m_surface.boiling && zone.driven_flux > m_surface.boiling->critical_flux) {
                zone.films.cold += zone.difference / m_surface.boiling->critical_flux - resistance;
                change += zone.area * std::abs(before / zone.driven_flux - 1);
            }
            const double area =
                zone.conductance * (zone.films.hot + zone.films.cold + m_surface.between_films);
            change += std::abs(area - std::exchange(zone.area, area));
            m_out.area += area;
            m_mean_hot += zone.conductance * zone.films.hot;
            conductance += zone.conductance;
        }
        m_mean_hot /= conductance;
        m_out.driving_share = m_whole_conductance / conductance;
        return change;
    }

    void add_up() {
        PerSide<double> weights;
        for (std::size_t i = 0; i < count(); ++i) {
            SolvedZone& zone = m_out.zones[i];
            const Work& work = m_work[i];
            zone.drop_weight = {zone.area, m_profile.pairs_zones ? zone.area
                                                                 : m_profile.zones[i].cold.share *
                                                                       (m_mean_hot + work.own.cold +
                                                                        m_surface.between_films)};
            for (const Side side : both_sides) {
                const ZoneSide& own = m_surface.zones[i].sides[side];
                zone.friction_factor[side] =
                    work.log_ratio[side] == 0.0
                        ? 1.0
                        : std::exp(-own.friction_exponent * work.log_ratio[side]);
                m_out.drop[side] +=
                    zone.drop_weight[side] *
                    (zone.friction_factor[side] * own.friction_loss + own.minor_loss);
                weights[side] += zone.drop_weight[side];
                m_out.films[side] +=
                    zone.films[side] * zone.conductance * m_out.driving_share / m_whole_conductance;
            }
        }
        for (const Side side : both_sides) m_out.drop[side] /= weights[side];
    }

    const Duty& m_duty;
    const Profile& m_profile;
    const Surface& m_surface;
    Losses m_losses;
    double m_max_drop;
    ZoneSolution& m_out;
    double m_wet_weight;
    PerZone<Work> m_work;
    /// The dry fluxes belong to the desuperheating zones, which come first.
    PerZone<double> m_dry_fluxes;
    double m_whole_conductance = 0.0;
    double m_mean_hot = 0.0;
    double m_mean_cold = 0.0;
    bool m_march_converged = true;
};

}  // namespace

ZoneSolution::ZoneSolution(const SolvedCase& solved, const Profile& profile, const Surface& surface,
                           Losses losses, int max_rounds) {
    ZoneSolver{solved, profile, surface, losses, *this}.solve(max_rounds);
}

Profile ZoneSolution::as_profile() const {
    double whole = 0.0;
    for (const SolvedZone& zone : zones) whole += zone.conductance;
    Profile profile;
    for (const SolvedZone& zone : zones)
        profile.zones.push_back({{zone.conductance / whole}, {zone.conductance / whole}});
    return profile;
}

PerZone<PerSide<double>> ZoneSolution::zone_films() const {
    PerZone<PerSide<double>> all;
    for (const SolvedZone& zone : zones) all.emplace_back(zone.films);
    return all;
}

double ZoneSolution::highest_flux(const Duty& duty) const {
    double highest = 0.0;
    for (std::size_t i = 0; i < zones.size(); ++i)
        highest =
            std::max(highest, duty.heat * (duty.zones[i].places.max - duty.zones[i].places.min) /
                                  zones[i].area);
    return highest;
}

double ZoneSolution::highest_driven_flux() const {
    return std::ranges::max(zones, {}, &SolvedZone::driven_flux).driven_flux;
}

}  // namespace hxopt
