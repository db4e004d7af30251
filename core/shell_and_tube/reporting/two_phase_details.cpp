#include "core/shell_and_tube/reporting/two_phase_details.hpp"

#include <cmath>

#include "core/rating/phase_rating.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"

namespace hxopt::shell_and_tube {
namespace {

ZoneSolution solved_with(const RatingStages& stages, const Surface& surface) {
    return {stages.in_service.constants.solved, stages.in_service.profile, surface};
}

void describe_shell_condensation(Rating& rating, const RatingStages& stages) {
    const SolvedCase& solved = stages.in_service.constants.solved;
    const Bundle& bundle = stages.in_service.bundle;
    const ZoneSolution& solution = stages.solution.value();
    if (bundle.orientation == Orientation::horizontal) {
        Surface still = stages.two_phase.value().surface();
        for (SurfaceZone& zone : still.zones) zone.condensing.steady = 0.0;
        rating.details.back().entries.push_back(
            {"shear_area_saving", "Area saved by vapour shear",
             1 - solution.area / solved_with(stages, still).area, Dimension::fraction});
    }
    if (bundle.parallel >= 3)
        rating.notices.add("many_condensers", "design.shells_in_parallel", "So much vapour takes ",
                           bundle.parallel,
                           " shells. One with crossflow, which is not modelled, may be cheaper.");
    if (bundle.series > 1 && !solved.stream(Side::hot).phases.value().curve->is_nearly_pure())
        rating.notices.add(
            "phases_must_stay_mixed", "design.shells_in_series",
            "The heat curve holds only if liquid and vapour pass from shell to shell together: "
            "stack the shells, and draw no condensate off between them.");
}

/// Returns the maximum heat flux with no fouling, and with the hot stream at its full temperature.
double highest_clean_flux(const RatingStages& stages) {
    Surface clean = stages.two_phase.value().surface();
    clean.between_films = stages.in_service.wall_resistance;
    return solved_with(stages, clean).highest_driven_flux();
}

Section kettle_section(const RatingStages& stages, const Kettle& kettle, double clean_flux) {
    using enum Dimension;
    const SolvedCase& solved = stages.in_service.constants.solved;
    const Bundle& bundle = stages.in_service.bundle;
    const Flow& flow = solved.flow(Side::cold);
    const PhaseState& pool = flow.change.value().outlet;
    const double boiling_range = solved.duty().pool.value().boiling_range;
    const NozzleFlow drain{flow.mass_flow * (1 - pool.vapour_fraction) / bundle.parallel,
                           pool.liquid.density, saturated_liquid_flux};
    return {"kettle",
            "Kettle",
            {{"diameter", "Inside diameter", kettle.diameter, small_length},
             {"thickness", "Wall",
              wall_thickness(solved, Side::cold, *bundle.shell_material, kettle.diameter),
              small_length},
             {"weir_height", "Weir height", kettle.level, small_length},
             {"liquid_outlet_bore", "Liquid outlet bore", drain.usual_bore(bundle.shell_diameter),
              small_length},
             {"static_head", "Static head", kettle.static_head, pressure_difference},
             {"pool_temperature_degC", "Pool temperature", pool.temperature, temperature},
             {"boiling_range", "Boiling range", boiling_range, temperature_difference},
             {"bundle_factor", "Fb, bundle", bundle_boiling_factor(solved, bundle)},
             {"mixture_factor", "Fc, mixture",
              boiling::mixture_factor(solved.duty().heat / stages.solution.value().area,
                                      boiling_range)},
             {"mean_flux", "Mean flux", kettle.mean_flux, heat_flux},
             {"highest_flux", "Highest flux", stages.pool()->highest_flux(), heat_flux},
             {"allowed_flux", "Allowed flux", kettle.allowed_flux, heat_flux},
             {"clean_flux", "Highest flux when clean", clean_flux, heat_flux},
             {"critical_flux", "Critical flux of the bundle", kettle.critical_flux, heat_flux}}};
}

Amount flux_amount(double flux) {
    return {flux, Dimension::heat_flux, text(std::round(flux / 100) / 10, " kW/m2")};
}

void warn_of_fluxes(Notices& out, const SolvedCase& solved, const Kettle& kettle,
                    double clean_flux) {
    constexpr double min_nucleate = 6.3e3;
    constexpr double kerns_limit = 38e3;
    if (kettle.mean_flux < min_nucleate)
        out.add("low_boiling_flux", "hot.inlet_temperature", "A mean flux of ",
                flux_amount(kettle.mean_flux), " is below the ", flux_amount(min_nucleate),
                " at which boiling is steady; a hotter medium would make it surer.");
    // A practice that has its own limit on the flux reports that limit instead.
    if (kettle.mean_flux > kerns_limit && !solved.duty().pool.value().is_water &&
        solved.spec().practice.most_organic_boiling_flux == unlimited)
        out.add("high_boiling_flux", "practice.most_organic_boiling_flux", "A mean flux of ",
                flux_amount(kettle.mean_flux), " is above Kern's cautious ",
                flux_amount(kerns_limit), " for an organic liquid.");
    if (clean_flux > kettle.critical_flux)
        out.add("film_boiling_when_clean",
                solved.flow(Side::hot).change ? "hot.pressure" : "hot.inlet_temperature",
                "When clean, the hot stream at its full temperature would drive ",
                flux_amount(clean_flux), ", above the bundle's critical ",
                flux_amount(kettle.critical_flux),
                "; start it cooler, or vapour will blanket the tubes.");
}

/// Reports the pressure at which a pure vapour would just do the duty on the whole area, and warns
/// if its condensate would then not drain.
void describe_throttling(Rating& rating, const RatingStages& stages, const Kettle& kettle) {
    const SolvedCase& solved = stages.in_service.constants.solved;
    const Substance* vapour = solved.stream(Side::hot).fluid.substance;
    if (!solved.flow(Side::hot).change || vapour == nullptr || !(rating.overdesign > 0.0)) return;
    const Surface& surface = stages.two_phase.value().surface();
    const double temperature =
        solved.flow(Side::cold).outlet +
        kettle.mean_flux * (stages.performance.tube_resistance + surface.between_films +
                            surface.boiling.value().at(kettle.mean_flux).value);
    if (!vapour->facts().liquid.contains(temperature)) return;
    const double pressure =
        std::min(vapour->vapour_pressure(temperature), solved.pressure(Side::hot));
    rating.details.back().entries.push_back(
        {"throttled_pressure", "Hot pressure that would just do", pressure, Dimension::pressure});
    if (pressure < atmosphere && solved.pressure(Side::hot) > atmosphere)
        rating.notices.add("condensate_may_stall", "hot.pressure",
                           "Throttled to this duty, the vapour would condense at ",
                           bar_absolute(1e3 * std::round(pressure / 1e3)),
                           ", so a trap would not drain it. Pump the condensate, or control by "
                           "flooding the tubes.");
}

void warn_of_pool(Rating& rating, const SolvedCase& solved, const Kettle& kettle) {
    Notices& out = rating.notices;
    const PhaseChange& change = solved.flow(Side::cold).change.value();
    if (const double reduced = change.pressure / solved.duty().pool.value().critical_pressure;
        !boiling::valid_reduced_pressure.contains(reduced))
        out.add("boiling_pressure_range", "cold.pressure", "The pool is at ", reduced,
                " of its critical pressure, outside the range of Mostinski's law, 0.001 to 0.9.");
    if (change.outlet.vapour_fraction > 0.8 && solved.stream(Side::cold).fouling > 0.0002)
        out.add("little_blowdown", "cold.outlet_vapour_fraction",
                "Over 80 % of a feed that fouls is vaporized, so dirt will gather in the pool.");
    const double rise = change.kelvins_per_log_pressure(change.outlet) *
                        std::log1p(kettle.static_head / 2 / change.pressure);
    if (rise > 0.1 * rating.mean_difference)
        out.add("pool_head", "cold.pressure",
                "The pool's weight may raise its boiling point by up to ",
                kelvins(std::round(10 * rise) / 10),
                ", which is not modelled; limits.overdesign.min can allow for it.");
}

}  // namespace

void describe_two_phase(Rating& rating, const RatingStages& stages) {
    const SolvedCase& solved = stages.in_service.constants.solved;
    const Bundle& bundle = stages.in_service.bundle;
    describe_phase_change(rating, solved, stages.two_phase.value().surface(),
                          stages.solution.value(),
                          text(bundle.tube_side == Side::hot ? "inside " : "outside ",
                               name_of(bundle.orientation), " tubes"));
    if (condenses_in_shell(solved.duty(), bundle)) describe_shell_condensation(rating, stages);
    if (stages.pool() == nullptr) return;
    const Kettle& kettle = stages.pool()->kettle;
    const double clean_flux = highest_clean_flux(stages);
    rating.details.push_back(kettle_section(stages, kettle, clean_flux));
    warn_of_fluxes(rating.notices, solved, kettle, clean_flux);
    describe_throttling(rating, stages, kettle);
    warn_of_pool(rating, solved, kettle);
}

}  // namespace hxopt::shell_and_tube
