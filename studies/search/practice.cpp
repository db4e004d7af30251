#include "studies/search/practice.hpp"

#include <algorithm>
#include <cmath>

namespace hxopt {
namespace {

/// A limit that a design would break if it were held to its whole practice.
struct Departure {
    const RuleInfo* rule;  ///< The rule is null if the broken limit is a minimum velocity.
    Constraint broken;
    /// A departure is news unless it is harmless or the rating breaks that limit already.
    bool is_news = true;
};

std::vector<Departure> departures_of(const Rating& rating, const ExchangerModel& model,
                                     const SolvedCase& solved) {
    const Held whole = whole_practice(solved.spec());
    Held held = solved.spec().held;
    held.pace.max_shells = unlimited;
    held.takes_more_units = false;
    if (held == whole) return {};
    std::vector<Departure> departures;
    for (const Constraint& strict :
         model.rate(SolvedCase{holding(solved.spec(), whole), solved.duty()}, rating.design)
             .constraints) {
        const auto own = std::ranges::find(rating.constraints, strict.limit, &Constraint::limit);
        const bool is_reported =
            own == rating.constraints.end() ? strict.limit == Limit::overdesign : !own->met();
        if (strict.met()) continue;
        const auto rule = std::ranges::find_if(rule_table(), [&](const RuleInfo& info) {
            return std::ranges::count(info.limits, strict.limit) > 0;
        });
        if (rule != rule_table().end()) {
            if (departures.empty() || departures.back().rule != &*rule)
                departures.push_back({&*rule, strict, !is_reported});
            continue;
        }
        if (is_reported ||
            (strict.limit != Limit::tube_velocity && strict.limit != Limit::shell_velocity))
            continue;
        // A slow stream does no harm if it neither fouls nor scales.
        const bool is_in_tubes = strict.limit == Limit::tube_velocity;
        const Stream& slow = solved.stream(
            (rating.design.word("tube_side") == "hot") == is_in_tubes ? Side::hot : Side::cold);
        departures.push_back({nullptr, strict, slow.fouling > 0.0 || slow.scaling});
    }
    return departures;
}

Amount amount_of(double value, Dimension dimension) {
    const auto rounded = [](double number) {
        const double scale =
            number == 0.0 ? 1.0 : std::pow(10.0, 2 - std::floor(std::log10(std::abs(number))));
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

Notice notice_of(const Departure& departure, bool was_searched, bool has_shells = true) {
    const auto& [limit, value, allowed] = departure.broken;
    const LimitInfo& info = info_of(limit);
    const bool is_over = value > allowed.max;
    const Message breach =
        info.is_yes_or_no()
            ? Message{}
            : Message::of(": ", info.name, " is ", amount_of(value, info.dimension),
                          is_over ? ", above " : ", below ",
                          amount_of(is_over ? allowed.max : allowed.min, info.dimension));
    if (departure.rule == nullptr)
        return Notice{"slow_stream", text(info.case_key, ".min"),
                      Message::of("The stream may foul more than stated", breach,
                                  !was_searched ? "."
                                  : has_shells  ? ", which no design with as few shells reaches."
                                                : ", which no such design reaches.")};
    if (was_searched)
        return Notice{"practice_gave_way", std::string{departure.rule->case_key},
                      Message::of("No design meets all of shop practice, so this one gives way on ",
                                  departure.rule->label, breach, ".")};
    return Notice{"against_practice", std::string{departure.rule->case_key},
                  Message::of("Shop practice asks for ", departure.rule->label, breach, ".")};
}

/// Returns true if the models already warn of this rule. They do so on any basis, and in more
/// detail.
bool has_own_notice(Rule rule, const Rating& rating) {
    if (rule == Rule::tube_wall)
        return std::ranges::count(rating.notices, "thin_tube_wall", &Notice::code) > 0;
    return std::ranges::count(
               std::array{Rule::suitable_metal, Rule::cleanable, Rule::vortex_shedding,
                          Rule::nozzle_room, Rule::even_plate_flow, Rule::within_correlations,
                          Rule::settled_tube_flow},
               rule) > 0;
}

}  // namespace

double shells_of(const Design& design) {
    return design.optional_number("shells_in_series").value_or(0.0) *
           design.optional_number("shells_in_parallel").value_or(0.0);
}

std::bitset<rule_count> rules_broken_by(const Found& found) {
    std::bitset<rule_count> broken;
    for (const Departure& departure :
         departures_of(found.rating(), found.space->model(), found.space->solved()))
        if (departure.rule != nullptr) broken.set(static_cast<std::size_t>(departure.rule->rule));
    return broken;
}

Rating rating_of(const Found& found) {
    Rating rating = found.rating();
    // The limit on the number of shells is only a device of the search, and says nothing about the
    // design.
    if (rating.feasible())
        std::erase_if(rating.constraints,
                      [](const Constraint& c) { return c.limit == Limit::shells; });
    for (const Departure& departure :
         departures_of(rating, found.space->model(), found.space->solved())) {
        if (!rating.feasible()) break;
        if (departure.rule != nullptr) rating.rules_given_way.emplace_back(departure.rule->name);
        if (departure.is_news)
            rating.notices.push_back(notice_of(departure, true, shells_of(rating.design) > 0));
    }
    return rating;
}

void apply_practice(Rating& rating, const ExchangerModel& model, const SolvedCase& solved) {
    Held met = whole_practice(solved.spec());
    for (const Departure& departure : departures_of(rating, model, solved)) {
        const Constraint& broken = departure.broken;
        if (departure.rule != nullptr)
            met = met.with(departure.rule->rule, false);
        else
            (broken.limit == Limit::tube_velocity ? met.pace.tube : met.pace.shell) =
                broken.value >= broken.allowed.min / 2 ? 0.5 : 0.0;
        if (departure.is_news &&
            (departure.rule == nullptr || !has_own_notice(departure.rule->rule, rating)))
            rating.notices.push_back(notice_of(departure, false));
    }
    // A rating that predicts its outlets has restated its F, and has no limit on overdesign.
    std::vector<Constraint> constraints =
        model.rate(SolvedCase{holding(solved.spec(), met), solved.duty()}, rating.design)
            .constraints;
    if (rating.outlets_predicted) {
        std::erase_if(constraints,
                      [](const Constraint& c) { return c.limit == Limit::overdesign; });
        for (const Constraint& restated : rating.constraints)
            if (restated.limit == Limit::f_factor)
                std::ranges::replace_if(
                    constraints, [](const Constraint& c) { return c.limit == Limit::f_factor; },
                    restated);
    }
    rating.constraints = std::move(constraints);
}

}  // namespace hxopt
