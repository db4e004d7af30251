#include "io/reports/parts/limit_views.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

/// A limit is shown as active when its relative margin is below this value.
constexpr double active_margin = 0.01;

Message breach_of(const Constraint& constraint) {
    const LimitInfo& info = info_of(constraint.limit);
    if (info.is_yes_or_no())
        return Message::of(in_words(std::string{info.name}), " is not possible");
    const auto amount = [&](double value) {
        return Amount{value, info.dimension,
                      Display{UnitSystem::si}.with_unit(value, info.dimension)};
    };
    const bool is_over = constraint.value > constraint.allowed.max;
    return Message::of(in_words(std::string{info.name}), " is ", amount(constraint.value),
                       is_over ? ", above " : ", below ",
                       amount(is_over ? constraint.allowed.max : constraint.allowed.min));
}

}  // namespace

Table limits_table(const Rating& rating, const Display& display) {
    Table table{"Limits", "lrrrl", {"", "Value", "Min", "Max", "", ""}, {}, true};
    for (const Constraint& constraint : rating.constraints) {
        const LimitInfo& info = info_of(constraint.limit);
        if (info.is_yes_or_no()) {
            table.rows.push_back({std::string{info.label}, constraint.met() ? "yes" : "no", "", "",
                                  "", constraint.met() ? "" : "BROKEN"});
            continue;
        }
        table.rows.push_back(
            {std::string{info.label}, display.number(constraint.value, info.dimension),
             display.number(constraint.allowed.min, info.dimension),
             display.number(constraint.allowed.max, info.dimension), display.unit(info.dimension),
             !constraint.met()                     ? "BROKEN"
             : constraint.margin() < active_margin ? "binds"
                                                   : ""});
    }
    return table;
}

Bars margin_bars(const Rating& rating, const Display& display) {
    Bars bars{"Margin to the nearer bound, %"};
    for (const Constraint& constraint : rating.constraints)
        if (!info_of(constraint.limit).is_yes_or_no())
            bars.bars.push_back({std::string{info_of(constraint.limit).label},
                                 std::clamp(constraint.margin(), -1.0, 1.0),
                                 display.number(constraint.margin(), Dimension::fraction)});
    return bars;
}

std::string breaches_text(const Rating& rating, const Display& display) {
    std::vector<std::string> broken;
    for (const Constraint& constraint : rating.constraints) {
        if (constraint.met() || (constraint.limit == Limit::overdesign && rating.f_factor == 0.0))
            continue;
        if (constraint.limit == Limit::overdesign && constraint.value < 0.0)
            broken.push_back(
                text("the area is ", format_number(-100 * constraint.value, 2), " % short"));
        else if (constraint.limit == Limit::f_factor && rating.f_factor == 0.0)
            broken.push_back(rating.shortfall);
        else
            broken.push_back(display.words(breach_of(constraint)));
    }
    return join(broken, "; ");
}

std::string verdict_of(const Rating& rating, const Display& display) {
    const std::string hazards = join(display.words(rating.hazards), " ");
    const std::string limits = !rating.feasible()
                                   ? "NOT FEASIBLE: " + breaches_text(rating, display) + "."
                               : hazards.empty() ? "Meets every limit."
                                                 : "It does the duty.";
    return hazards.empty() ? limits : text(limits, " It is UNSAFE for its service. ", hazards);
}

std::string not_checked_text(const Rating& rating) {
    return rating.not_checked.empty() ? ""
                                      : text("Not checked: ", join(rating.not_checked, "; "), ".");
}

Notices breach_notices(const std::vector<Constraint>& constraints) {
    Notices out;
    for (const Constraint& constraint : constraints)
        if (!constraint.met())
            out.add("limit_broken", std::string{info_of(constraint.limit).case_key},
                    "It breaks a limit: ", breach_of(constraint), ".");
    return out;
}

}  // namespace hxopt::io
