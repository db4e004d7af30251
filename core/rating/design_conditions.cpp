#include "core/rating/design_conditions.hpp"

#include "core/base/text.hpp"

namespace hxopt {

double corrosion_allowance(const Stream& stream, const Material& metal) {
    return stream.corrosion_allowance.value_or(metal.is_ferritic() ? 0.0032 : 0.0);
}

std::vector<Entry> design_conditions(const SolvedCase& solved,
                                     const PerSide<const Material*>& metals) {
    using enum Dimension;
    std::vector<Entry> entries;
    for (const Side side : both_sides) {
        const Stream& stream = solved.stream(side);
        const auto add = [&](const char* key, const char* label, double value,
                             Dimension dimension) {
            entries.push_back({name_of(side) + key,
                               (side == Side::hot ? "Hot " : "Cold ") + std::string{label}, value,
                               dimension});
        };
        add("_design_pressure", "design pressure", stream.design_pressure, pressure);
        // The test pressure follows ASME VIII UG-99, without its ratio of stresses.
        add("_test_pressure", "test pressure",
            atmosphere + 1.3 * std::max(0.0, stream.design_pressure - atmosphere), pressure);
        add("_design_temperature_degC", "design temperature", solved.design_temperature(side),
            temperature);
        add("_min_design_temperature_degC", "minimum design temperature",
            solved.conditions(side).min_design_temperature, temperature);
        entries.push_back({name_of(side) + "_full_vacuum",
                           text(side == Side::hot ? "Hot" : "Cold", " side for full vacuum"),
                           yes_or_no(solved.holds_vacuum(side)), none, true});
        add("_corrosion_allowance", "corrosion allowance",
            corrosion_allowance(stream, *metals[side]), small_length);
    }
    return entries;
}

std::vector<Entry> weights(double empty, double volume) {
    return {{"empty_weight", "Weight of one, empty", empty, Dimension::mass},
            {"flooded_weight", "Weight of one, flooded", empty + 1000 * volume, Dimension::mass}};
}

}  // namespace hxopt
