#include "io/input/case/practice_keys.hpp"

#include <algorithm>

#include "core/case/rules.hpp"
#include "core/materials/materials.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::io {
namespace {

struct Switch {
    const char* name;
    bool Practice::*member;
    const char* meaning;
};

constexpr std::array<Switch, 14> switches{{
    {"standard_sizes", &Practice::standard_sizes, "Keep to the standard catalogue"},
    {"many_units", &Practice::many_units,
     "Search up to 12 by 12 shells, 20 by 20 hairpins and 6 by 16 plate units"},
    {"divided_flow", &Practice::divided_flow, "Search J shells beside E shells"},
    {"no_tubes_in_window", &Practice::no_tubes_in_window,
     "Search baffles with no tubes in their windows too"},
    {"cooling_water_in_tubes", &Practice::cooling_water_in_tubes,
     "For a built-in water that enters below 45 degC, or that steam heats"},
    {"room_for_nozzles", &Practice::room_for_nozzles,
     "End spacings as wide as the shell nozzle, and TEMA's limits on rho v^2 in the nozzles"},
    {"clear_of_vortex_shedding", &Practice::clear_of_vortex_shedding,
     "Shedding below 80 % of the tubes' natural frequency"},
    {"within_correlations", &Practice::within_correlations,
     "Reynolds numbers, leakage and windows that the correlations cover"},
    {"avoids_transition", &Practice::avoids_transition, "No tube flow between Re 2300 and 10,000"},
    {"even_plate_flow", &Practice::even_plate_flow,
     "Five channels or more in a pass, connections within most_port_velocity, and the "
     "plate counts of the basis's plate_table"},
    {"few_plate_units", &Practice::few_plate_units,
     "No more gasketed units in parallel than half-loaded ones of the largest size would be"},
    {"least_velocities_give_way", &Practice::least_velocities_give_way,
     "The usual minimum velocities are then a rule with a surcharge, and not a limit"},
    {"checks_temperatures", &Practice::checks_temperatures,
     "A metal too hot to check, or a wall that freezes or boils its stream, is not feasible"},
    {"screens_service", &Practice::screens_service,
     "Choose and check metals, gaskets, heads and design conditions for the service"},
}};

}  // namespace

Key practice_key() {
    using enum Dimension;
    std::vector<std::string> names;
    Key metals = section_key("metals", {}).about("What is usual for each tube metal");
    for (const TubeMaterial& material : tube_materials()) {
        names.emplace_back(material.metal.name);
        metals.children.push_back(
            section_key(
                names.back(),
                {number_key("least_wall", small_length, {0.0, 0.02}).about("Of a tube"),
                 number_key("most_water_velocity", velocity, {0.1, 100.0}).about("In the tubes")})
                .about("For tubes of this metal"));
    }
    Key surcharges = section_key("surcharges", {})
                         .about(
                             "By rule, the fraction by which a design that departs from it in full "
                             "is ranked as more expensive");
    for (const RuleInfo& info : rule_table())
        surcharges.children.push_back(number_key(std::string{info.name}, fraction, {0.0, 1e3})
                                          .about(info.rule == Rule::piping
                                                     ? "For each doubling of the shells or units"
                                                     : text("For not keeping to ", info.label)));
    Key practice = section_key(
        "practice",
        {number_key("spare_area", fraction, {0.0, 5.0})
             .about("Overdesign beyond the fouling, unless limits.overdesign has a min"),
         number_key("least_tube_od", small_length, {0.0, 0.1}).about("The smallest tube"),
         number_key("heavy_fouling_above", thermal_resistance, {0.0, 1.0})
             .about("A tube stream that fouls more takes heavy_fouling_tube_od"),
         number_key("heavy_fouling_tube_od", small_length, {0.0, 0.1})
             .about("The smallest tube for such a stream"),
         number_key("cleanable_above", thermal_resistance, {0.0, 1.0})
             .about("A stream that fouls more, or scales, is cleanable unless it says not"),
         number_key("heaviest_bundle", mass, {1.0, 1e9}).about("Of a bundle that can be pulled"),
         number_key("most_organic_boiling_flux", heat_flux, {1e3, 1e8})
             .about("Over a kettle's whole area, unless it boils water"),
         number_key("most_port_velocity", velocity, {0.1, 100.0})
             .about("Of water in a plate exchanger's connections; other fluids may have the same "
                    "rho v^2")
             .by_default(Practice{}.most_port_velocity),
         number_key("least_gas_slenderness", none, {0.0, 1e4})
             .about("Tube length over shell diameter with a gas in the tubes, unless "
                    "limits.length_to_diameter.min is stated"),
         number_key("site_minimum_temperature", temperature, {-100.0, 60.0})
             .about("No minimum design temperature is higher, unless it is stated")
             .by_default(Practice{}.site_minimum_temperature),
         number_key("vibration_margin", none, {0.05, 1.0})
             .about("The share of the critical velocity that a search allows, unless "
                    "limits.fluid_elastic_ratio has a max")
             .by_default(Practice{}.vibration_margin),
         number_key("fast_flow_from", thermal_resistance, {0.0, 1.0})
             .about("A liquid that fouls this much or more has the next two minimum velocities"),
         number_key("fouling_tube_velocity", velocity, {0.0, 100.0})
             .about("For such a liquid in the tubes"),
         number_key("fouling_shell_velocity", velocity, {0.0, 100.0})
             .about("For such a liquid in the shell"),
         number_key("min_plate_shear", pressure_difference, {0.0, 1e4})
             .about("The wall shear of a liquid that fouls, between plates"),
         number_key("high_pressure_from", pressure, {1e5, 1e9})
             .about("A stream with this design pressure, and twice the other's, goes in the tubes"),
         list_key("tube_lengths", number_key("", length, {0.1, 30.0}))
             .about("The usual lengths; with an empty list, every length is usual"),
         range_key("baffle_cut", fraction, shell_and_tube::possible_cuts)
             .about("Of the shell diameter"),
         list_key("tube_metals", word_key("", names))
             .about("To choose from where carbon steel does not suit"),
         list_key("seawater_metals", word_key("", names)).about("Those that stand seawater"),
         metals,
         surcharges});
    for (const Switch& each : switches)
        practice.children.push_back(flag_key(each.name).about(each.meaning));
    return practice.about(
        "Rules of thumb, which a search keeps unless departing from one saves more than its "
        "surcharge");
}

void read_practice(const Node& node, Practice& practice) {
    constexpr std::size_t max_items = 64;
    for (const Switch& each : switches)
        practice.*each.member = node[each.name] && node[each.name].flag();
    for (const RuleInfo& info : rule_table())
        node["surcharges"][std::string{info.name}].read(practice.surcharges[info.rule]);
    node["spare_area"].read(practice.spare_area);
    node["least_tube_od"].read(practice.least_tube_od);
    node["heavy_fouling_above"].read(practice.heavy_fouling_above);
    node["heavy_fouling_tube_od"].read(practice.heavy_fouling_tube_od);
    node["cleanable_above"].read(practice.cleanable_above);
    node["heaviest_bundle"].read(practice.heaviest_bundle);
    node["most_organic_boiling_flux"].read(practice.most_organic_boiling_flux);
    node["most_port_velocity"].read(practice.most_port_velocity);
    node["least_gas_slenderness"].read(practice.least_gas_slenderness);
    node["site_minimum_temperature"].read(practice.site_minimum_temperature);
    node["vibration_margin"].read(practice.vibration_margin);
    node["fast_flow_from"].read(practice.fast_flow_from);
    node["fouling_tube_velocity"].read(practice.fouling_tube_velocity);
    node["fouling_shell_velocity"].read(practice.fouling_shell_velocity);
    node["min_plate_shear"].read(practice.min_plate_shear);
    node["high_pressure_from"].read(practice.high_pressure_from);
    node["baffle_cut"].read(practice.baffle_cut);
    for (const Node& length : node["tube_lengths"].items(max_items))
        practice.tube_lengths.push_back(length.number());
    std::ranges::sort(practice.tube_lengths);
    for (const Node& metal : node["tube_metals"].items(max_items))
        practice.tube_metals.push_back(metal.word());
    for (const Node& metal : node["seawater_metals"].items(max_items))
        practice.seawater_metals.push_back(metal.word());
    for (const Node& metal : node["metals"].members()) {
        metal["least_wall"].read(practice.metals[metal.name()].least_wall);
        metal["most_water_velocity"].read(practice.metals[metal.name()].most_water_velocity);
    }
}

}  // namespace hxopt::io
