#include "io/reports/parts/rule_views.hpp"

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"

namespace hxopt::io {
namespace {

std::string cost_text(const CostOfKeeping& cost, const Rating& best, const Display& display) {
    if (!cost.objective) return " No design that keeps it comes within twice the ranked value.";
    const std::string amount =
        display.with_unit(std::abs(*cost.objective), info_of(best.objective).dimension);
    return text(*cost.objective >= 0.0
                    ? " Keeping it would add " + amount
                    : " Keeping it would save " + amount + ", but depart further from other rules",
                ", with ", cost.summary, ".");
}

}  // namespace

void add_rules_not_kept(Document& page, const DesignStudy& study, const Rating& best,
                        const Display& display) {
    static_assert(CostOfKeeping::reach == 2.0, "the report says twice");
    Notes notes{"Rules of thumb that this design does not keep", {}};
    for (const RuleInfo& info : rule_table()) {
        if (best.keeps(info.rule)) continue;
        const auto cost =
            std::ranges::find(study.costs_of_keeping, info.rule, &CostOfKeeping::rule);
        notes.items.push_back(
            text("Shop practice asks for ", info.label, ". The design is ranked ",
                 display.with_unit(best.surcharge_for(info.rule), Dimension::fraction),
                 " higher for this.",
                 cost == study.costs_of_keeping.end() ? "" : cost_text(*cost, best, display)));
    }
    if (!notes.items.empty()) page.add(notes);
    if (best.surcharge() == 0.0) return;
    page.add(Paragraph{
        text("With its surcharges, the design is ranked at ",
             display.with_unit(best.ranked_value(), info_of(best.objective).dimension),
             best.piping_surcharge > 0.0
                 ? text(", which includes ",
                        display.with_unit(best.piping_surcharge, Dimension::fraction),
                        " for the piping of several units")
                 : "",
             ". The search minimises that value. Every cost in this report is the true one.")});
}

Json costs_of_keeping_json(const std::vector<CostOfKeeping>& costs) {
    Json list = Json::array();
    for (const CostOfKeeping& cost : costs) {
        Json& entry = list.emplace_back(Json{{"rule", info_of(cost.rule).name}});
        if (cost.objective) entry.update({{"cost", *cost.objective}, {"summary", cost.summary}});
    }
    return list;
}

}  // namespace hxopt::io
