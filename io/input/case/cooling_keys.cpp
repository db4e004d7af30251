#include "io/input/case/cooling_keys.hpp"

#include <algorithm>

#include "io/input/case/case_keys.hpp"
#include "io/input/streams/stream_keys.hpp"
#include "studies/cooling.hpp"

namespace hxopt::io {
namespace {

using namespace cooling;

Key pipe_key(const char* name) {
    return section_key(name, {number_key("length", Dimension::length, {0.0, 1e5})
                                  .about("Of straight pipe")
                                  .by_default(Pipe{}.length),
                              number_key("bore", Dimension::small_length, {0.005, 10.0})
                                  .about("Inside diameter")
                                  .required(),
                              number_key("velocity_heads", Dimension::none, {0.0, 1e5})
                                  .about("Lost in its fittings")
                                  .by_default(Pipe{}.velocity_heads)});
}

Key money_key(const char* name) {
    return number_key(name, Dimension::money, {0.0, 1e11});
}

Key power_key(const char* name) {
    return number_key(name, Dimension::power, {100.0, 1e10});
}

Key catalogue_unit_key(const char* name, const CatalogueUnit& usual) {
    return section_key(
        name, {power_key("capacity").about("Of one unit").by_default(usual.capacity),
               money_key("price").about("Of one unit").by_default(usual.price),
               money_key("installation").about("Of one unit").by_default(usual.installation),
               money_key("other_costs")
                   .about("Relocation, bypasses and pumps, for the whole option")
                   .by_default(usual.other_costs)});
}

Key tower_key() {
    const Tower usual;
    constexpr auto plain = Dimension::none;
    return section_key(
        "tower",
        {number_key("wet_bulb", Dimension::temperature, {0.0, 50.0})
             .about("Of the site")
             .required(),
         number_key("air_pressure", Dimension::pressure, {4e4, 1.2e5})
             .about("At the site")
             .by_default(usual.air_pressure),
         number_key("water_to_air", plain, {0.1, 5.0})
             .about("By mass")
             .by_default(usual.water_to_air),
         number_key("least_approach", Dimension::temperature_difference, {0.5, 30.0})
             .about("Of the cold water to the wet bulb")
             .by_default(usual.least_approach),
         number_key("cycles", plain, {1.1, 50.0})
             .about("Of concentration")
             .by_default(usual.cycles),
         number_key("air_flux", plain, {0.1, 10.0})
             .about("In kg/s for each m2 of plan area")
             .by_default(usual.air_flux),
         number_key("air_pressure_drop", Dimension::pressure_difference, {1.0, 5000.0})
             .about("Across the tower")
             .by_default(usual.air_pressure_drop),
         number_key("fan_efficiency", Dimension::fraction, {0.05, 1.0})
             .about("Of fan and motor together")
             .by_default(usual.fan_efficiency),
         number_key("deck_factor", plain, {1e-3, 10.0})
             .about("Of Kelly and Swenson's law")
             .by_default(usual.deck_factor),
         number_key("deck_exponent", plain, {0.0, 2.0})
             .about("Of Kelly and Swenson's law")
             .by_default(usual.deck_exponent),
         number_key("deck_spacing", Dimension::small_length, {0.01, 3.0})
             .about("Height of one deck")
             .by_default(usual.deck_spacing),
         money_key("fixed_price").about("Of a tower of any size").by_default(usual.fixed_price),
         money_key("price_per_area")
             .about("For each m2 of plan area")
             .by_default(usual.price_per_area)});
}

Key upgrade_key() {
    const Upgrade usual;
    return section_key(
        "upgrade",
        {power_key("added_heat").about("The further load to reject").required(),
         number_key("air_temperature", Dimension::temperature, {-50.0, 60.0})
             .about("Dry bulb")
             .required(),
         section_key("larger_tower",
                     {money_key("price").about("A quote, in place of the price law"),
                      money_key("other_costs")
                          .about("Relocation, bypasses and pumps")
                          .by_default(usual.tower_other_costs)})
             .about("A new tower for the whole load"),
         extended(
             catalogue_unit_key("air_coolers", usual.air_cooler)
                 .about("Catalogue units for the added load"),
             {number_key("approach", Dimension::temperature_difference, {0.5, 50.0})
                  .about("The least, of the water to the air")
                  .by_default(usual.air_cooler_approach),
              power_key("fan_power").about("Of one unit").by_default(usual.air_cooler_fan_power)}),
         catalogue_unit_key("chillers", usual.chiller)
             .about("Catalogue units for the added load")});
}

}  // namespace

const Key& cooling_keys() {
    static const Key keys = [] {
        const auto stream = [](const char* name) {
            Key key =
                without(flowing_stream_key(name), "outlet_temperature", "is predicted; remove it");
            for (const char* unused : {"max_pressure_drop", "cleanable", "scaling"})
                key = without(key, unused, "has no effect in a loop; remove it");
            return key;
        };
        const Key cooler =
            section_key("", {text_key("name").about("Of the cooler").required(),
                             stream("hot").about("The stream that it cools").required(),
                             case_keys().at_path("design").required(),
                             pipe_key("branch").about("The cooler's own pipework")});
        Key water =
            stream("water").about("The pump's whole flow, at the supply temperature").required();
        *std::ranges::find(water.children, "scaling", &Key::name) =
            without(case_keys().at_path("cold.scaling"), "cleaning_interval",
                    "no cleaning is simulated; use duration and cleaning_drift");
        const Key all = file_keys(
            {water, pipe_key("header").about("The pipework that all the water passes"),
             list_key("coolers", cooler)
                 .about("In parallel, with the water in their tubes")
                 .required(),
             number_key("duration", Dimension::time, {hour, 30 * year})
                 .about("With no cleaning")
                 .by_default(Loop{}.duration),
             number_key("steps", Dimension::count, {1.0, 500.0})
                 .about("Of time")
                 .usually(static_cast<double>(Loop{}.steps)),
             number_key("cleaning_drift", Dimension::temperature_difference, {0.01, 100.0})
                 .about("The rise of a hot outlet that calls for cleaning")
                 .by_default(Loop{}.cleaning_drift),
             tower_key().about("A counterflow tower, sized for the clean loop"),
             upgrade_key().about("Ways to reject more heat; it needs a tower"),
             extended(case_keys().at_path("economics"),
                      {number_key("water_price", Dimension::none, {0.0, 1000.0})
                           .about("Of make-up water, in USD/m3")
                           .by_default(Upgrade{}.water_price)}),
             case_keys().at_path("model")});
        return without(without(without(all, "hot", "this is a case file; use `design` or `rate`"),
                               "limits", "has no effect in a loop; remove it"),
                       "search", "nothing is searched in a loop");
    }();
    return keys;
}

}  // namespace hxopt::io
