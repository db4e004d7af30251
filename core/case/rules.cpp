#include "core/case/rules.hpp"

#include <algorithm>

namespace hxopt {
namespace {

/// A stream at high pressure has as good a claim to the tubes as cooling water.
bool wants_water_in_tubes(const Case& spec) {
    constexpr double high_pressure = atmosphere + 30e5;
    return spec.practice.cooling_water_in_tubes &&
           spec.streams.hot.design_pressure <=
               std::max(high_pressure, spec.streams.cold.design_pressure);
}

/// Most rules reach their full surcharge a quarter beyond their bound, which is about one standard
/// size.
constexpr double a_quarter = 0.25;

constexpr std::array<RuleInfo, rule_count> all_rules{{
    {Rule::suitable_metal, "suitable_metal", "a metal that suits the streams",
     "practice.tube_metals", a_quarter,
     [](const Case& spec) {
         return !spec.practice.tube_metals.empty() || !spec.practice.seawater_metals.empty();
     }},
    {Rule::water_velocity, "water_velocity", "the metal's highest water velocity",
     "limits.tube_velocity.max", a_quarter,
     [](const Case& spec) {
         return !spec.practice.metals.empty() && !spec.limits.tube_velocity.max;
     }},
    {Rule::tube_wall, "tube_wall", "the usual tube wall", "practice.metals", a_quarter,
     [](const Case& spec) { return !spec.practice.metals.empty(); }},
    {Rule::cleanable, "cleanable", "mechanical cleaning for a dirty stream",
     "practice.cleanable_above", a_quarter,
     [](const Case& spec) {
         return needs_cleaning(spec, Side::hot, true) || needs_cleaning(spec, Side::cold, true);
     }},
    {Rule::spare_area, "spare_area", "spare area", "limits.overdesign.min", a_quarter,
     [](const Case& spec) { return spec.practice.spare_area > 0.0; }},
    {Rule::vortex_shedding, "vortex_shedding", "a margin against vortex shedding",
     "practice.clear_of_vortex_shedding", a_quarter,
     [](const Case& spec) { return spec.practice.clear_of_vortex_shedding; }},
    {Rule::nozzle_room, "nozzle_room", "room for the nozzles", "practice.room_for_nozzles",
     a_quarter, [](const Case& spec) { return spec.practice.room_for_nozzles; }},
    {Rule::tube_size, "tube_size", "the usual tube size", "practice.least_tube_od", a_quarter,
     [](const Case& spec) { return spec.practice.least_tube_od > 0.0; }},
    {Rule::water_in_tubes, "water_in_tubes", "cooling water or feedwater in the tubes",
     "practice.cooling_water_in_tubes", a_quarter, wants_water_in_tubes},
    {Rule::bundle_weight, "bundle_weight", "a bundle light enough to pull",
     "practice.heaviest_bundle", a_quarter,
     [](const Case& spec) { return spec.practice.heaviest_bundle < unlimited; }},
    {Rule::boiling_flux, "boiling_flux", "a cautious heat flux in a kettle",
     "practice.most_organic_boiling_flux", a_quarter,
     [](const Case& spec) {
         return spec.practice.most_organic_boiling_flux < unlimited && spec.streams.cold.phases &&
                !spec.streams.cold.fluid.is_aqueous;
     }},
    {Rule::even_plate_flow, "even_plate_flow", "an even flow among the plates",
     "practice.even_plate_flow", a_quarter,
     [](const Case& spec) { return spec.practice.even_plate_flow; }},
    {Rule::within_correlations, "within_correlations", "the ranges of the correlations",
     "practice.within_correlations", a_quarter,
     [](const Case& spec) { return spec.practice.within_correlations; }},
    {Rule::few_plate_units, "few_plate_units", "few plate units in parallel",
     "practice.few_plate_units", a_quarter,
     [](const Case& spec) { return spec.practice.few_plate_units && !spec.plate_table.empty(); }},
    {Rule::baffle_cut, "baffle_cut", "the usual baffle cuts", "practice.baffle_cut", a_quarter,
     [](const Case& spec) {
         return spec.practice.baffle_cut.min > 0.0 || spec.practice.baffle_cut.max < 0.5;
     }},
    {Rule::tube_length, "tube_length", "the usual tube lengths", "practice.tube_lengths", a_quarter,
     [](const Case& spec) { return !spec.practice.tube_lengths.empty(); }},
    {Rule::settled_tube_flow, "settled_tube_flow", "a tube flow clear of the transition",
     "practice.avoids_transition", a_quarter,
     [](const Case& spec) { return spec.practice.avoids_transition; }},
    {Rule::least_velocities, "least_velocities", "the minimum velocities",
     "limits.tube_velocity.min", 0.5,
     [](const Case& spec) { return spec.practice.least_velocities_give_way; }},
    {Rule::fouling_velocity, "fouling_velocity", "a high velocity for a stream that fouls heavily",
     "practice.fast_flow_from", 1.0,
     [](const Case& spec) { return spec.practice.fast_flow_from < unlimited; }},
    {Rule::plate_shear, "plate_shear", "enough wall shear to keep the plates clean",
     "practice.min_plate_shear", 1.0,
     [](const Case& spec) { return spec.practice.min_plate_shear > 0.0; }},
    {Rule::vapour_space, "vapour_space", "enough vapour space to need no demister",
     "practice.surcharges.vapour_space", 0.75,
     [](const Case& spec) { return spec.practice.screens_service; }},
    {Rule::high_pressure_in_tubes, "high_pressure_in_tubes",
     "the stream at high pressure in the tubes", "practice.high_pressure_from", a_quarter,
     [](const Case& spec) {
         return is_at_high_pressure(spec, Side::hot) || is_at_high_pressure(spec, Side::cold);
     }},
    {Rule::piping, "piping", "the piping of several units", "practice.surcharges.piping", a_quarter,
     [](const Case& spec) { return spec.practice.surcharges[Rule::piping] > 0.0; }},
}};

static_assert(std::ranges::all_of(all_rules,
                                  [](const RuleInfo& info) {
                                      return &info ==
                                             &all_rules[static_cast<std::size_t>(info.rule)];
                                  }),
              "every rule must have a row, in the order of the enum");

}  // namespace

std::span<const RuleInfo> rule_table() {
    return all_rules;
}

// Water leaves silt and growth that no chemical wash removes, so half the fouling is enough for it,
// and any is for seawater.
bool needs_cleaning(const Case& spec, Side side, bool is_in_shell) {
    const Stream& stream = spec.streams[side];
    const bool is_water =
        spec.practice.screens_service && !stream.phases && stream.fluid.name == "water";
    const bool is_seawater = spec.practice.screens_service && stream.fluid.name == "seawater";
    const bool polymerises = spec.practice.screens_service && stream.fluid.chemistry.polymerises;
    // A sour shell must be opened to look for cracks.
    const bool is_inspected = spec.practice.screens_service && is_in_shell &&
                              stream.safety.services.value_or(Services{}).has(Service::sour);
    return !stream.states_cleanable &&
           (is_seawater || polymerises || is_inspected ||
            stream.fouling > spec.practice.cleanable_above / (is_water ? 2 : 1) ||
            (stream.scaling && spec.practice.cleanable_above < unlimited));
}

// A stream that boils has no choice but the shell of a kettle.
bool is_at_high_pressure(const Case& spec, Side side) {
    const double pressure = spec.streams[side].design_pressure;
    return pressure >= std::max(spec.practice.high_pressure_from,
                                2 * spec.streams[opposite(side)].design_pressure) &&
           !spec.streams.cold.phases;
}

PerRule<Preference> preferences_of(const Case& spec) {
    PerRule<Preference> preferences;
    for (const RuleInfo& info : all_rules) {
        const bool applies = info.applies(spec);
        preferences[info.rule] = {info.rule, applies,
                                  applies ? spec.practice.surcharges[info.rule] : 0.0,
                                  info.full_departure};
    }
    return preferences;
}

}  // namespace hxopt
