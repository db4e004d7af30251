#include "studies/search/practice.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hxopt {
namespace {

Amount amount_of(double value, Dimension dimension, int digits) {
    const auto rounded = [&](double number) {
        const double scale =
            number == 0.0 ? 1.0
                          : std::pow(10.0, digits - 1 - std::floor(std::log10(std::abs(number))));
        return std::round(number * scale) / scale;
    };
    switch (dimension) {
        case Dimension::fraction:
            return {value, dimension, text(rounded(100 * value), " %")};
        case Dimension::small_length:
            return {value, dimension, text(rounded(1e3 * value), " mm")};
        case Dimension::velocity:
            return {value, dimension, text(rounded(value), " m/s")};
        case Dimension::mass:
            return {value, dimension, text(rounded(value), " kg")};
        case Dimension::heat_flux:
            return {value, dimension, text(rounded(value / 1e3), " kW/m2")};
        case Dimension::momentum_flux:
            return {value, dimension, text(rounded(value), " Pa")};
        default:
            return {value, dimension, text(rounded(value))};
    }
}

Message breach_of(const Constraint& broken) {
    const LimitInfo& info = info_of(broken.limit);
    if (info.is_yes_or_no()) return {};
    const bool is_over = broken.value > broken.allowed.max;
    const double bound = is_over ? broken.allowed.max : broken.allowed.min;
    // A small departure needs more digits to show.
    const int digits = std::clamp(1 - static_cast<int>(std::floor(std::log10(
                                          std::max(1e-9, std::abs(broken.value / bound - 1))))),
                                  3, 6);
    return Message::of(". ", info.label, ": ", amount_of(broken.value, info.dimension, digits),
                       is_over ? ", above " : ", below ", amount_of(bound, info.dimension, digits));
}

/// A slow stream does harm only if it lays something down.
void warn_of_slow_stream(Rating& rating, const Case& spec, const Constraint& broken) {
    const Side tubes = side_named(rating.design.word("tube_side"));
    const Side side = broken.limit == Limit::tube_velocity ? tubes : opposite(tubes);
    const Stream& slow = spec.streams[side];
    if (slow.fouling > 0.0 || slow.scaling)
        rating.notices.add("slow_stream", info_of(broken.limit).key_of_bound(false), "The ",
                           name_of(side), " stream may foul more than stated", breach_of(broken),
                           ".");
}

/// Returns true if the models already warn of this rule. They do so on any basis, and in more
/// detail.
bool has_own_notice(Rule rule, const Rating& rating) {
    if (rule == Rule::tube_wall)
        return std::ranges::count(rating.notices, "thin_tube_wall", &Notice::code) > 0;
    return std::ranges::count(
               std::array{Rule::suitable_metal, Rule::cleanable, Rule::vortex_shedding,
                          Rule::nozzle_room, Rule::even_plate_flow, Rule::within_correlations,
                          Rule::settled_tube_flow, Rule::vapour_space},
               rule) > 0;
}

/// Returns true if the case itself says which values to search for what this rule is about. The
/// departure still has its surcharge, but the user needs no warning of their own choice.
bool is_chosen_by_case(Rule rule, const Case& spec) {
    const auto states = [&](std::initializer_list<const char*> keys) {
        return std::ranges::any_of(keys,
                                   [&](const char* key) { return spec.search.contains(key); });
    };
    switch (rule) {
        case Rule::suitable_metal:
            return states({"tube_material", "plate_material"});
        case Rule::tube_wall:
            return states({"tube_bwg", "tube_wall", "tube_bore"});
        case Rule::tube_size:
            return states({"tube_od", "tube_pitch", "table_option"});
        case Rule::water_in_tubes:
        case Rule::high_pressure_in_tubes:
            return states({"tube_side"});
        case Rule::few_plate_units:
            return states(
                {"units_in_parallel", "plates", "plate_length", "plate_width", "port_diameter"});
        case Rule::baffle_cut:
            return states({"baffle_cut"});
        case Rule::tube_length:
            return states({"tube_length"});
        default:
            return false;
    }
}

/// Calls `warn` for the first departure from each rule, except where the same value breaks a limit
/// too.
template <class Warn>
void for_each_departure(Rating& rating, const Case& spec, const Warn& warn) {
    std::ranges::stable_sort(rating.departures, {}, &Departure::rule);
    Rule last = Rule::end;
    for (const Departure& departure : rating.departures) {
        const auto own =
            std::ranges::find(rating.constraints, departure.broken.limit, &Constraint::limit);
        if ((own != rating.constraints.end() && !own->met()) ||
            is_chosen_by_case(departure.rule, spec))
            continue;
        if (departure.rule == Rule::least_velocities)
            warn_of_slow_stream(rating, spec, departure.broken);
        else if (std::exchange(last, departure.rule) != departure.rule)
            warn(info_of(departure.rule), breach_of(departure.broken));
    }
}

}  // namespace

Rating rating_of(const Found& found, const SolvedCase& solved) {
    Rating rating = found.space->model().rate(solved, found.design);
    if (!rating.feasible()) return rating;
    for_each_departure(rating, solved.spec(), [&](const RuleInfo& rule, const Message& breach) {
        rating.rules_given_way.emplace_back(rule.name);
        rating.notices.add("practice_gave_way", std::string{rule.case_key},
                           "This design departs from a rule of shop practice, which asks for ",
                           rule.label, breach, ".");
    });
    return rating;
}

void warn_of_departures(Rating& rating, const Case& spec) {
    for_each_departure(rating, spec, [&](const RuleInfo& rule, const Message& breach) {
        if (!has_own_notice(rule.rule, rating))
            rating.notices.add("against_practice", std::string{rule.case_key},
                               "Shop practice asks for ", rule.label, breach, ".");
    });
}

}  // namespace hxopt
