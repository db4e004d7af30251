#include "core/shell_and_tube/mechanical/kettle.hpp"

#include <algorithm>
#include <cmath>

#include "core/shell_and_tube/mechanical/masses.hpp"
#include "core/shell_and_tube/mechanical/tube_checks.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// Returns the minimum ratio of the kettle diameter to the bundle diameter. Sinnott gives 1.2 below
/// 25 kW/m2, 1.4 up to 40 and 1.7 above (from memory and not checked). Each step becomes a ramp
/// over the 5 kW/m2 before it, since a search would otherwise settle on the step.
/// Check: 22.5 kW/m2 gives 1.3.
double diameter_ratio_for(double heat_flux) {
    const auto ramp_to = [&](double end) {
        return std::clamp((heat_flux - end) / 5e3 + 1, 0.0, 1.0);
    };
    return 1.2 + 0.2 * ramp_to(25e3) + 0.3 * ramp_to(40e3);
}

/// Returns the area of a circle that lies above this level.
double area_above(double level, double diameter) {
    const double place = std::min(2 * level / diameter - 1, 1.0);
    return square(diameter / 2) * (std::acos(place) - place * std::sqrt(1 - square(place)));
}

/// A fluid without critical constants is given the low tension of a light hydrocarbon.
double tension_of_pool(const SolvedCase& solved, double temperature) {
    const Substance* substance = solved.stream(Side::cold).fluid.substance;
    return substance == nullptr
               ? 0.01
               : surface_tension(temperature, substance->facts().critical_temperature,
                                 substance->facts().critical_pressure);
}

}  // namespace

double surface_tension(double temperature, double critical_temperature, double critical_pressure) {
    const double critical = critical_temperature + zero_celsius;
    return 6e-4 * std::cbrt(square(critical_pressure / 1e5) * critical) *
           power(1 - (temperature + zero_celsius) / critical, 11.0 / 9);
}

double dome_volume_for(double vapour_flow, double liquid_density, double vapour_density,
                       double tension) {
    return vapour_flow /
           (2.55 * vapour_density * std::sqrt(1e3 * tension / (liquid_density - vapour_density)));
}

int kettle_nozzles_for(double tube_length, double bundle_diameter) {
    return static_cast<int>(std::ceil(tube_length / (5 * bundle_diameter)));
}

Kettle::Kettle(const SolvedCase& solved, const Bundle& bundle, double tube_length) {
    constexpr double over_the_bundle = 0.075;
    constexpr double min_vapour_space = 0.25;
    constexpr double sizes_a_metre = 20;
    // With a lower cap, a search buys vapour space with a bundle several times too large.
    constexpr double widest_ratio = 3.0;
    const Flow& flow = solved.flow(Side::cold);
    const PhaseChange& change = flow.change.value();
    const PhaseState& pool = change.outlet;
    const double heated = bundle.heated_length(tube_length);
    const double tube_perimeter = pi * bundle.tube.area_diameter() * bundle.tubes.tubes;
    // The port is flush with the kettle's bottom.
    level = (bundle.shell_diameter + bundle.outer_tube_limit()) / 2 + over_the_bundle;
    mean_flux = solved.duty().heat / (bundle.shells() * tube_perimeter * heated);
    const double vapour_volume =
        flow.mass_flow * pool.vapour_fraction / (bundle.shells() * pool.vapour.density);
    const double half_width =
        vapour_volume /
        (2 * heated * 0.2 * std::sqrt(pool.liquid.density / pool.vapour.density - 1));
    min_diameter = std::max({level + min_vapour_space, level + square(half_width) / level,
                             diameter_ratio_for(mean_flux) * bundle.outer_tube_limit()});
    const double dome_area =
        dome_volume_for(vapour_volume * pool.vapour.density, pool.liquid.density,
                        pool.vapour.density, tension_of_pool(solved, pool.temperature)) /
        heated;
    double size = std::ceil(min_diameter * sizes_a_metre * (1 + 1e-12));
    while (solved.screens_service() &&
           (size + 1) / sizes_a_metre <= widest_ratio * bundle.outer_tube_limit() &&
           area_above(level, size / sizes_a_metre) < dome_area)
        ++size;
    diameter = bundle.kettle_diameter > 0.0 ? bundle.kettle_diameter : size / sizes_a_metre;
    dome_share = area_above(level, diameter) / dome_area;
    length = tube_length + head_length(bundle) + std::max(0.5, diameter / 2);
    static_head = pool.liquid.density * gravity * level;
    // The outline share is Palen's psi.
    const double outline_share = pi * bundle.outer_tube_limit() / tube_perimeter;
    const double of_one_tube =
        boiling::critical_flux(change.pressure, solved.duty().pool.value().critical_pressure);
    critical_flux = of_one_tube * boiling::critical_share(outline_share);
    allowed_flux = of_one_tube * boiling::allowed_share(outline_share);
}

Part Kettle::extra_metal(const SolvedCase& solved, const Bundle& bundle, double tube_length) const {
    const auto vessel = [&](double bore, double along) {
        const double wall = wall_thickness(solved, Side::cold, *bundle.shell_material, bore);
        return along * ring_area(bore, wall) + dish_area(bore) * wall;
    };
    const double volume =
        vessel(diameter, length) - vessel(bundle.shell_diameter, tube_length + head_length(bundle));
    return {"kettle", "Kettle, beyond a plain shell",
            bundle.shells() * volume * bundle.shell_material->density, bundle.shell_material};
}

double bundle_boiling_factor(const SolvedCase& solved, const Bundle& bundle) {
    return std::min(solved.spec().model.most_bundle_boiling_factor,
                    boiling::bundle_factor(bundle.outer_tube_limit(), bundle.tube.od,
                                           tube_counts::area_per_tube(bundle.field())));
}

BoilingFilm boiling_film(const SolvedCase& solved, const Bundle& bundle, const Kettle& kettle) {
    const Pool& pool = solved.duty().pool.value();
    const double factor = solved.stream(Side::cold).film_factor;
    return {factor * bundle_boiling_factor(solved, bundle) *
                boiling::nucleate_film(solved.flow(Side::cold).change.value().pressure,
                                       pool.critical_pressure, 1.0),
            pool.boiling_range, factor * boiling::convection_film(pool.is_water),
            kettle.critical_flux};
}

Baffling usual_supports(const Bundle& bundle, double tube_length) {
    const double spans = bundle.baffled_length(tube_length) / longest_unsupported_span(bundle);
    return {
        static_cast<int>(std::clamp(std::floor(spans * (1 + 1e-12)), 1.0, double{max_baffles}))};
}

}  // namespace hxopt::shell_and_tube
