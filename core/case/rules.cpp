#include "core/case/rules.hpp"

#include <algorithm>

namespace hxopt {
namespace {

bool states(const Case& spec, std::initializer_list<const char*> keys) {
    return std::ranges::any_of(keys, [&](const char* key) { return spec.search.contains(key); });
}

bool is_dry_gas(const Stream& stream) {
    const auto known =
        stream.inlet_temperature ? stream.inlet_temperature : stream.outlet_temperature;
    return !stream.phases && known && stream.fluid.temperatures.contains(*known) &&
           phase_of(stream, stream.fluid.at(*known).density) == Phase::gas;
}

bool needs_cleaning(const Case& spec, Side side) {
    const Stream& stream = spec.streams[side];
    return !stream.states_cleanable &&
           (stream.fouling > spec.practice.cleanable_above ||
            (stream.scaling && spec.practice.cleanable_above < unlimited));
}

}  // namespace

std::span<const RuleInfo> rule_table() {
    static const std::vector<RuleInfo> table{
        {Rule::standard_sizes,
         "standard_sizes",
         "standard sizes",
         "practice.standard_sizes",
         {},
         [](const Case& spec) { return spec.practice.standard_sizes; }},
        {Rule::suitable_metal,
         "suitable_metal",
         "a metal that suits the streams",
         "practice.tube_metals",
         {Limit::suitable_metal},
         [](const Case& spec) {
             return !spec.practice.tube_metals.empty() || !spec.practice.seawater_metals.empty();
         }},
        {Rule::water_velocity,
         "water_velocity",
         "the metal's highest water velocity",
         "limits.tube_velocity.max",
         {Limit::water_velocity},
         [](const Case& spec) {
             return !spec.practice.metals.empty() && !spec.limits.tube_velocity.max;
         }},
        {Rule::tube_wall,
         "tube_wall",
         "the usual tube wall",
         "search.tube_bwg",
         {Limit::usual_tube_wall},
         [](const Case& spec) {
             return !spec.practice.metals.empty() &&
                    !states(spec, {"tube_bwg", "tube_wall", "tube_bore"});
         }},
        {Rule::cleanable,
         "cleanable",
         "mechanical cleaning for a dirty stream",
         "practice.cleanable_above",
         {Limit::tube_cleaning, Limit::shell_cleaning},
         [](const Case& spec) {
             return needs_cleaning(spec, Side::hot) || needs_cleaning(spec, Side::cold);
         }},
        {Rule::spare_area,
         "spare_area",
         "spare area",
         "limits.overdesign.min",
         {Limit::overdesign},
         [](const Case& spec) { return spec.practice.spare_area > 0.0; }},
        {Rule::vortex_shedding,
         "vortex_shedding",
         "a margin against vortex shedding",
         "practice.clear_of_vortex_shedding",
         {Limit::vortex_shedding},
         [](const Case& spec) { return spec.practice.clear_of_vortex_shedding; }},
        {Rule::nozzle_room,
         "nozzle_room",
         "room for the shell nozzles",
         "practice.room_for_nozzles",
         {Limit::end_spacing, Limit::entrance_flux},
         [](const Case& spec) { return spec.practice.room_for_nozzles; }},
        {Rule::tube_size,
         "tube_size",
         "the usual tube size",
         "search.tube_od",
         {Limit::tube_size},
         [](const Case& spec) {
             return spec.practice.least_tube_od > 0.0 &&
                    !states(spec, {"tube_od", "tube_pitch", "tube_bore", "table_option"});
         }},
        {Rule::water_in_tubes,
         "water_in_tubes",
         "cooling water in the tubes",
         "search.tube_side",
         {Limit::water_in_tubes},
         [](const Case& spec) {
             // A gas, or any stream at high pressure, has as good a claim to the tubes.
             constexpr double high_pressure = atmosphere + 30e5;
             return spec.practice.cooling_water_in_tubes && !states(spec, {"tube_side"}) &&
                    !is_dry_gas(spec.streams.hot) &&
                    spec.streams.hot.design_pressure <=
                        std::max(high_pressure, spec.streams.cold.design_pressure);
         }},
        {Rule::bundle_weight,
         "bundle_weight",
         "a bundle light enough to pull",
         "practice.heaviest_bundle",
         {Limit::bundle_weight},
         [](const Case& spec) { return spec.practice.heaviest_bundle < unlimited; }},
        {Rule::boiling_flux,
         "boiling_flux",
         "a cautious heat flux in a kettle",
         "practice.most_organic_boiling_flux",
         {Limit::boiling_flux},
         [](const Case& spec) {
             return spec.practice.most_organic_boiling_flux < unlimited &&
                    spec.streams.cold.phases && !spec.streams.cold.fluid.is_aqueous;
         }},
        {Rule::even_plate_flow,
         "even_plate_flow",
         "an even flow among the plates",
         "practice.even_plate_flow",
         {Limit::channels_a_pass, Limit::connection_flux, Limit::frame_plates},
         [](const Case& spec) { return spec.practice.even_plate_flow; }},
        {Rule::within_correlations,
         "within_correlations",
         "the ranges of the correlations",
         "practice.within_correlations",
         {Limit::shell_reynolds, Limit::leakage, Limit::window_to_crossflow,
          Limit::least_channel_reynolds, Limit::most_channel_reynolds},
         [](const Case& spec) { return spec.practice.within_correlations; }},
        {Rule::few_plate_units,
         "few_plate_units",
         "few plate units in parallel",
         "practice.few_plate_units",
         {Limit::units_in_parallel},
         [](const Case& spec) {
             return spec.practice.few_plate_units &&
                    !states(spec, {"units_in_parallel", "plates", "plate_length", "plate_width",
                                   "port_diameter"});
         }},
        {Rule::baffle_cut,
         "baffle_cut",
         "the usual baffle cuts",
         "search.baffle_cut",
         {Limit::baffle_cut},
         [](const Case& spec) {
             return (spec.practice.baffle_cut.min > 0.0 || spec.practice.baffle_cut.max < 0.5) &&
                    !states(spec, {"baffle_cut"});
         }},
        {Rule::tube_length,
         "tube_length",
         "the usual tube lengths",
         "search.tube_length",
         {Limit::usual_length},
         [](const Case& spec) {
             return !spec.practice.tube_lengths.empty() && !states(spec, {"tube_length"});
         }},
        {Rule::settled_tube_flow,
         "settled_tube_flow",
         "a tube flow clear of the transition",
         "practice.avoids_transition",
         {Limit::settled_tube_flow, Limit::settled_shell_flow},
         [](const Case& spec) { return spec.practice.avoids_transition; }},
    };
    return table;
}

Held whole_practice(const Case& spec) {
    Held held;
    for (const RuleInfo& info : rule_table()) held = held.with(info.rule, info.applies(spec));
    if (spec.practice.least_velocities_give_way) held.pace = {1.0, 1.0};
    return held;
}

Case holding(Case spec, const Held& held) {
    spec.held = held;
    if (held.has(Rule::spare_area)) spec.limits.overdesign.min = spec.practice.spare_area;
    for (const Side side : both_sides)
        if (held.has(Rule::cleanable) && needs_cleaning(spec, side))
            spec.streams[side].cleanable = true;
    return spec;
}

}  // namespace hxopt
