#include "core/duty/conditions.hpp"

#include <algorithm>

#include "core/fluids/substance.hpp"
#include "core/fluids/water.hpp"

namespace hxopt {
namespace {

bool has_fouling_service(const Stream& stream, std::initializer_list<std::string_view> endings) {
    return stream.service != nullptr && std::ranges::any_of(endings, [&](std::string_view ending) {
               return stream.service->service.ends_with(ending);
           });
}

double hydrogen_pressure_of(const Stream& stream) {
    const bool is_hydrogen = stream.fluid.name == "hydrogen" ||
                             stream.safety.services.value_or(Services{}).has(Service::hydrogen);
    return stream.safety.hydrogen_partial_pressure.value_or(
        is_hydrogen ? stream.pressure.value_or(stream.design_pressure) : 0.0);
}

/// The threshold for hydrogen is API 660's, from memory and not checked. That for chloride is our
/// own.
Services services_of(const Stream& stream, bool is_brine) {
    const StatedService& stated = stream.safety;
    Services services = stated.services.value_or(Services{});
    if (stream.fluid.name == "hydrogen" || stated.hydrogen_partial_pressure > 7e5)
        services.add(Service::hydrogen);
    if (stream.fluid.name == "oxygen") services.add(Service::oxygen);
    if (stream.fluid.chemistry.is_toxic) services.add(Service::toxic);
    if (stated.caustic_strength || has_fouling_service(stream, {"caustic_solution"}))
        services.add(Service::caustic);
    if (is_brine || stated.chloride_content > 0.05) services.add(Service::chloride);
    return services;
}

/// Returns the temperature to which a liquefied gas falls when it is vented. Carbon dioxide has no
/// liquid at that pressure, and falls to its sublimation point.
double vented_temperature(const Stream& stream) {
    if (!holds_pure_liquid(stream)) return unlimited;
    if (stream.fluid.name == "carbon dioxide") return -78.5;
    return stream.fluid.substance->boiling_point(atmosphere).value_or(unlimited);
}

}  // namespace

bool holds_pure_liquid(const Stream& stream) {
    return stream.fluid.substance != nullptr && (stream.phases || stream.fluid.phase != Phase::gas);
}

double standstill_pressure(const Stream& stream) {
    if (!holds_pure_liquid(stream)) return 0.0;
    const Range& liquid = stream.fluid.substance->facts().liquid;
    return standstill_temperature > liquid.max ? unlimited
                                               : stream.fluid.substance->vapour_pressure(
                                                     std::max(standstill_temperature, liquid.min));
}

Conditions::Conditions(const Stream& stream, const Flow& flow, const Practice& practice)
    : hydrogen_pressure(hydrogen_pressure_of(stream)),
      is_brine(
          stream.fluid.is_salty ||
          (stream.safety.chloride_content
               ? *stream.safety.chloride_content > 1.0
               : has_fouling_service(stream, {"seawater", "brackish_water", "chloride_brine"}))),
      is_steam(stream.fluid.substance == &water_substance() &&
               (flow.change || flow.phase == Phase::gas)) {
    services = services_of(stream, is_brine);
    is_wet_carbon_dioxide = stream.fluid.name == "carbon dioxide" && !stream.safety.services &&
                            flow.phase == Phase::gas && !flow.change && flow.outlet < flow.inlet &&
                            flow.outlet > 0.0;
    bears_sulfur = stream.fluid.chemistry.bears_sulfur || has(Service::sour) ||
                   has_fouling_service(stream, {"crude", "residue", "gas_oil", "heavy_fuel_oil"});
    const double site = practice.site_minimum_temperature;
    const double vented = vented_temperature(stream);
    // A vapour that is shut in condenses, and draws a vacuum unless it boils below the site's
    // minimum.
    full_vacuum = stream.safety.full_vacuum.value_or(
        is_steam || stream.pressure.value_or(unlimited) < atmosphere ||
        (flow.change && vented > site));
    const double in_service = std::min({flow.inlet - 5, flow.outlet - 5, site});
    min_design_temperature =
        stream.safety.min_design_temperature.value_or(std::min(in_service, vented));
    // Impact-tested steel serves down to -104 degC at a low stress (UCS-66(b), from memory).
    toughness_temperature = stream.safety.min_design_temperature.value_or(
        std::min(in_service, vented < -104.0 ? vented : std::max(vented, -46.0)));
}

}  // namespace hxopt
