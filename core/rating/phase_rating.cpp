#include "core/rating/phase_rating.hpp"

#include <algorithm>
#include <cmath>

namespace hxopt {
namespace {

/// The names are in the order of Regime. Where the hot stream keeps its phase, the cold one boils.
constexpr std::array regime_names{"boiling", "desuperheating", "condensing", "subcooling"};

/// Returns the regime's share of the required area.
double area_share_of(Regime regime, const Duty& duty, const ZoneSolution& solution) {
    double area = 0.0;
    for (std::size_t i = 0; i < solution.zones.size(); ++i)
        if (duty.phase_zones[i].regime == regime) area += solution.zones[i].area;
    return area / solution.area;
}

/// Returns the gas's share of the condensing zones' whole resistance.
double gas_resistance_share(const Duty& duty, const Surface& surface,
                            const ZoneSolution& solution) {
    double gas = 0.0;
    double area = 0.0;
    for (std::size_t i = 0; i < solution.zones.size(); ++i) {
        if (duty.phase_zones[i].regime != Regime::condensing) continue;
        gas += solution.zones[i].conductance * surface.zones[i].condensing.gas_resistance;
        area += solution.zones[i].area;
    }
    return area > 0.0 ? gas / area : 0.0;
}

Section condensation_section(const Duty& duty, const ZoneSolution& solution,
                             const std::string& where, double gas_share) {
    using enum Dimension;
    Section section{"condensation", "Condensation", {{"surface", "Surface", where}}};
    const auto add_area = [&](const char* key, const char* label, Regime regime) {
        section.entries.push_back({key, label, area_share_of(regime, duty, solution), fraction});
    };
    add_area("desuperheating_area_share", "Area that desuperheats", Regime::desuperheating);
    add_area("condensing_area_share", "Area that condenses", Regime::condensing);
    add_area("subcooling_area_share", "Area that subcools", Regime::subcooling);
    if (duty.phase_zones.front().regime == Regime::desuperheating) {
        const auto wet = std::count_if(solution.zones.begin(), solution.zones.end(),
                                       [](const SolvedZone& zone) { return zone.is_wet; });
        section.entries.push_back({"desuperheating_wall", "Wall under the superheat",
                                   std::string{solution.zones[0].is_wet ? "wet"
                                               : wet > 0                ? "partly wet"
                                                                        : "dry"}});
    }
    section.entries.push_back({"saturation_drop", "Fall of saturation temperature",
                               solution.saturation_drop, temperature_difference});
    section.entries.push_back(
        {"gas_resistance_share", "Resistance in the gas", gas_share, fraction});
    return section;
}

void warn_of_mixture(Notices& out, const Duty& duty, double gas_share) {
    Range places{1.0, 0.0};
    for (std::size_t i = 0; i < duty.zones.size(); ++i)
        if (duty.phase_zones[i].regime == Regime::condensing)
            places = {std::min(places.min, duty.zones[i].places.min), duty.zones[i].places.max};
    if (const double range =
            duty.curves.hot.temperature_at(places.min) - duty.curves.hot.temperature_at(places.max);
        range > 30.0)
        out.add(
            "wide_condensing_range", "hot.fluid", "The vapour condenses over ",
            kelvins(std::round(range)),
            ". The method of Silver, Bell and Ghaly leaves out diffusion, and is trusted up to ",
            kelvins(30.0), ".");
    else if (gas_share > 0.5)
        out.add("gas_controls", "hot.fluid", "The gas over the condensate is ",
                std::round(100 * gas_share),
                " % of the resistance. The method of Silver, Bell and Ghaly leaves out diffusion, "
                "so the area is uncertain.");
}

}  // namespace

void describe_phase_change(Rating& rating, const SolvedCase& solved, const Surface& surface,
                           const ZoneSolution& solution, const std::string& where) {
    const Duty& duty = solved.duty();
    rating.minimum_approach = std::min(rating.minimum_approach, solution.least_approach);
    for (std::size_t i = 0; i < rating.zones.size(); ++i) {
        const PhaseZone& phases = duty.phase_zones[i];
        rating.zones[i].regime = regime_names[static_cast<std::size_t>(phases.regime)];
        if (phases.regime == Regime::one_phase) continue;
        rating.zones[i].vapour_fraction = phases.state.vapour_fraction;
        rating.zones[i].saturation_drop = solution.zones[i].saturation_drop;
    }
    // Curves that cross stop the solver early, and the broken limit on the driving force says so.
    if (!solution.converged && !(solution.least_approach < 0.0))
        rating.notices.add("not_converged", "",
                           "The heat fluxes and saturation temperatures of the zones did not "
                           "converge, so the required area, the pressure drops and any predicted "
                           "duty are only approximate.");
    if (Range{0.0, close_approach}.contains(rating.minimum_approach) && !duty.pinch.is_inside() &&
        !duty.is_predicted)
        rating.notices.add("close_approach", "cold.outlet_temperature", "The streams come within ",
                           kelvins(std::round(100 * rating.minimum_approach) / 100),
                           "; a small error in a pressure changes the area much.");
    if (!duty.flows.hot.change) return;
    const double gas_share = gas_resistance_share(duty, surface, solution);
    rating.details.push_back(condensation_section(duty, solution, where, gas_share));
    if (const double share = area_share_of(Regime::subcooling, duty, solution); share > 0.25)
        rating.notices.add("large_subcooling", "hot.outlet_temperature", "Subcooling takes ",
                           std::round(100 * share),
                           " % of the area, and needs a level of condensate held in it; a separate "
                           "cooler would be smaller.");
    warn_of_mixture(rating.notices, duty, gas_share);
}

}  // namespace hxopt
