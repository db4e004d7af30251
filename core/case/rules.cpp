#include "core/case/rules.hpp"

#include <algorithm>

namespace hxopt {
namespace {

bool is_dry_gas(const Stream& stream) {
    const auto known =
        stream.inlet_temperature ? stream.inlet_temperature : stream.outlet_temperature;
    return !stream.phases && known && stream.fluid.temperatures.contains(*known) &&
           phase_of(stream, stream.fluid.at(*known).density) == Phase::gas;
}

/// A gas, or any stream at high pressure, has as good a claim to the tubes as cooling water.
bool wants_water_in_tubes(const Case& spec) {
    constexpr double high_pressure = atmosphere + 30e5;
    return spec.practice.cooling_water_in_tubes && !is_dry_gas(spec.streams.hot) &&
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
         return needs_cleaning(spec, Side::hot) || needs_cleaning(spec, Side::cold);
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
    {Rule::water_in_tubes, "water_in_tubes", "cooling water in the tubes",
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

bool needs_cleaning(const Case& spec, Side side) {
    const Stream& stream = spec.streams[side];
    return !stream.states_cleanable &&
           (stream.fouling > spec.practice.cleanable_above ||
            (stream.scaling && spec.practice.cleanable_above < unlimited));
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
