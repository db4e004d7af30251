#include "io/hints.hpp"

#include <algorithm>
#include <map>

#include "core/base/text.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

/// Returns true if at most `edits` edits turn one word into the other. An edit inserts, deletes or
/// replaces a letter, or swaps two adjacent letters.
bool is_within(std::size_t edits, std::string_view first, std::string_view second) {
    if (first.size() > second.size() + edits || second.size() > first.size() + edits) return false;
    while (!first.empty() && !second.empty() && first.front() == second.front()) {
        first.remove_prefix(1);
        second.remove_prefix(1);
    }
    if (first.empty() || second.empty()) return true;
    const auto is_rest_within = [&](std::size_t from_first, std::size_t from_second) {
        return is_within(edits - 1, first.substr(from_first), second.substr(from_second));
    };
    const bool is_swap =
        first.size() > 1 && second.size() > 1 && first[0] == second[1] && first[1] == second[0];
    return edits > 0 && (is_rest_within(1, 1) || is_rest_within(1, 0) || is_rest_within(0, 1) ||
                         (is_swap && is_rest_within(2, 2)));
}

std::string_view take_word(std::string_view& words) {
    const std::string_view word = words.substr(0, words.find('_'));
    words.remove_prefix(std::min(words.size(), word.size() + 1));
    return word;
}

/// Compares two keys word by word. A short word must match exactly, because one changed letter
/// makes it a different word, as with "od" and "id".
bool is_misspelling(std::string_view typed, std::string_view known) {
    constexpr std::size_t max_extra_letters = 4;
    if (typed.size() > known.size() + max_extra_letters) return false;
    if (std::ranges::count(typed, '_') != std::ranges::count(known, '_'))
        return known.size() <= typed.size() + max_extra_letters &&
               is_within(known.size() > 5 ? 1 : 0, replace_all(std::string{typed}, "_", ""),
                         replace_all(std::string{known}, "_", ""));
    while (!typed.empty() || !known.empty()) {
        const std::string_view one = take_word(typed);
        const std::string_view other = take_word(known);
        const std::size_t letters = std::max(one.size(), other.size());
        if (!(one.size() >= 4 && other.starts_with(one)) && !is_within(letters > 7   ? 2
                                                                       : letters > 3 ? 1
                                                                                     : 0,
                                                                       one, other))
            return false;
    }
    return true;
}

const std::map<std::string, std::string>& other_names() {
    static const std::map<std::string, std::string> names{
        {"mass_flow", "flow flow_rate flowrate mass_flow_rate mass_flowrate m mdot molar_flow"},
        {"volume_flow", "volumetric_flow volume_flow_rate volumetric_flow_rate"},
        {"inlet_temperature", "inlet t_in tin temperature_in temp_in in"},
        {"outlet_temperature", "outlet t_out tout temperature_out temp_out out"},
        {"target_temperature", "target t_target"},
        {"specific_heat", "cp heat_capacity specific_heat_capacity"},
        {"density", "rho mass_density"},
        {"viscosity", "mu dynamic_viscosity kinematic_viscosity"},
        {"conductivity", "k thermal_conductivity"},
        {"fouling", "fouling_factor fouling_resistance dirt_factor rf"},
        {"max_pressure_drop",
         "allowed_pressure_drop allowable_pressure_drop max_dp dp_max allowable_dp"},
        {"pressure", "operating_pressure inlet_pressure"},
        {"duty", "heat_duty heat_load load q"},
        {"inlet_vapour_fraction", "inlet_quality quality_in x_in"},
        {"outlet_vapour_fraction", "outlet_quality quality_out x_out"},
        {"vapour_fraction", "quality x"},
        {"api_gravity", "api"},
        {"specific_gravity", "sg"},
        {"molar_mass", "molecular_weight mw"},
        {"tube_bore", "tube_id tube_inside_diameter"},
        {"tube_od", "tube_outside_diameter"},
        {"shell_diameter", "shell_id shell_inside_diameter"},
        {"tube_count", "tubes number_of_tubes"},
        {"tube_passes", "passes"},
        {"tube_length", "length"},
        {"tube_pitch", "pitch"},
        {"tube_bwg", "bwg gauge"},
        {"baffles", "baffle_count number_of_baffles"},
        {"tema_type", "tema"},
        {"overdesign", "oversurface excess_area"},
        {"min", "minimum"},
        {"max", "maximum"},
        {"aluminium", "aluminum"},
        {"shell_and_tube", "shell_tube"}};
    return names;
}

}  // namespace

std::optional<std::string> meant_by(const std::string& word,
                                    const std::vector<std::string>& allowed) {
    const std::string typed = abridged(word);
    for (const auto& [name, others] : other_names())
        if (others.find(typed) != std::string::npos &&
            std::ranges::count(split(others, ' '), typed) > 0 &&
            std::ranges::count(allowed, name) > 0)
            return name;
    std::optional<std::string> nearest;
    for (const std::string& candidate : allowed)
        if (is_misspelling(typed, candidate) &&
            (!nearest || (is_within(1, typed, candidate) && !is_within(1, typed, *nearest))))
            nearest = candidate;
    return nearest;
}

std::string suggestion(const std::string& word, const std::vector<std::string>& allowed) {
    const auto meant = meant_by(word, allowed);
    return meant ? "did you mean " + *meant + "?" : "use one of " + join(allowed);
}

}  // namespace hxopt::io
