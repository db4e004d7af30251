#include "io/reports/design_report.hpp"

#include <cctype>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "core/rating/prediction.hpp"
#include "io/exchangers/presentation.hpp"
#include "io/output/entries_json.hpp"
#include "io/reports/parts/datasheet.hpp"
#include "io/reports/parts/infeasibility.hpp"
#include "io/reports/parts/limit_views.hpp"
#include "io/reports/parts/rating_json.hpp"
#include "io/reports/parts/rule_views.hpp"
#include "io/reports/parts/search_summary.hpp"
#include "io/reports/parts/spec_sheet.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

Json types_json(const std::vector<TypeResult>& types) {
    Json list = Json::array();
    for (const TypeResult& type : types) {
        list.push_back(type.best ? rating_json(*type.best)
                                 : Json{{"exchanger", type.exchanger},
                                        {"feasible", false},
                                        {"note", type.note.in_si()}});
        set_if(list.back(), "winning_price_factor", type.winning_price_factor);
    }
    return list;
}

/// A lineup is a table of designs with two figures for each: the case's objective and the purchase
/// cost. If the objective is the purchase cost, the second figure is the total annual cost.
class Lineup {
public:
    Lineup(std::string title, Objective objective, bool shows_ranking, const Display& display)
        : table{std::move(title), "lr", {""}},
          m_display(display),
          m_shows_ranking(shows_ranking),
          m_columns{objective, objective == Objective::purchase_cost ? Objective::total_annual_cost
                                                                     : Objective::purchase_cost} {
        for (const Objective column : m_columns)
            table.header.push_back(
                display.heading(info_of(column).label, info_of(column).dimension));
        if (shows_ranking)
            table.header.push_back(display.heading("Ranked", info_of(objective).dimension));
    }

    void add(const Rating& rating, const std::string& label) {
        std::vector<std::string>& row = table.rows.emplace_back(1, label);
        for (const Objective column : m_columns)
            row.push_back(m_display.number(rating.objectives[column], info_of(column).dimension));
        if (m_shows_ranking)
            row.push_back(
                m_display.number(rating.ranked_value(), info_of(rating.objective).dimension));
    }

    Table table;

private:
    const Display& m_display;
    bool m_shows_ranking;
    Goals m_columns;
};

/// Returns a runner-up's summary or, if the best design has the same summary, the keys that differ.
std::string runner_up_label(const Rating& rating, const Rating& best, const Display& display) {
    if (rating.summary != best.summary) return rating.summary;
    std::vector<std::string> changes;
    for (const Entry& entry : rating.design_entries)
        if (const Value* same = best.design.find(entry.key);
            same == nullptr || *same != entry.value)
            changes.push_back(trim(text(entry.key, " ", display.value(entry.value, entry.dimension),
                                        " ", display.unit(entry.dimension))));
    return "as the best, but " + in_words(join(changes));
}

std::string price_margin_text(const DesignStudy& study, const Rating& best) {
    if (!study.price_margin) return {};
    return fmt::format(
        "{} wins until its true price is {}{:.2f} times hxopt's; then {} does. Published price "
        "laws differ two- to twentyfold, and economics.price_scale takes a quotation. ",
        best.title, study.price_margin->is_redesigned ? "" : "about ", study.price_margin->factor,
        in_words(study.price_margin->rival));
}

void add_alternatives(Document& page, const DesignStudy& study, const Rating& best,
                      Objective objective, const Display& display) {
    // A design that costs less may rank lower, so the ranked values are shown if any has a
    // surcharge.
    const auto has_surcharge = [](const Rating& rating) { return rating.surcharge() > 0.0; };
    const bool shows_ranking = has_surcharge(best) ||
                               std::ranges::any_of(study.alternatives, has_surcharge) ||
                               std::ranges::any_of(study.kinds, [&](const TypeResult& type) {
                                   return type.best && has_surcharge(*type.best);
                               });
    if (!study.alternatives.empty()) {
        Lineup runners_up{"Runners-up", objective, shows_ranking, display};
        for (const Rating& rating : study.alternatives)
            runners_up.add(rating, runner_up_label(rating, best, display));
        page.add(runners_up.table);
    }
    if (study.kinds.empty()) return;
    Lineup types{"Each kind's best", objective, shows_ranking, display};
    if (study.price_margin) types.table.header.emplace_back("Wins at price x");
    for (const TypeResult& type : study.kinds) {
        if (type.best)
            types.add(*type.best, type.best->summary);
        else
            types.table.rows.push_back(
                {std::string{exchanger_type_named(type.exchanger).model.title()} + ": " +
                     display.words(type.note),
                 "-", "-"});
        if (!type.best && shows_ranking) types.table.rows.back().emplace_back("-");
        if (study.price_margin)
            types.table.rows.back().push_back(
                type.winning_price_factor ? fmt::format("{:.2f}", *type.winning_price_factor)
                                          : "-");
    }
    page.add(types.table);
    page.add(Paragraph{price_margin_text(study, best) + price_caveat});
}

void add_savings(Document& page, const DesignStudy& study, Objective objective,
                 const Display& display) {
    const ObjectiveInfo& goal = info_of(objective);
    if (study.standard_optimum)
        page.add(Paragraph{text("The best of the standard sizes, which is proved, has ",
                                display.with_unit(*study.standard_optimum, goal.dimension),
                                study.savings.empty() ? "." : "; the savings below are on that.")});
    if (study.savings.empty()) return;
    const bool is_yearly = objective == Objective::total_annual_cost;
    Table table{"What each rule costs: the proved saving if it alone were eased",
                "llr",
                {"", "Eased", display.heading("Saving", goal.dimension)}};
    if (!is_yearly)
        table.header.push_back(display.heading("Yearly saving", Dimension::money_per_year));
    for (const Saving& saving : study.savings) {
        table.rows.push_back({saving.label,
                              saving.to
                                  ? text(display.number(saving.from, saving.dimension), " to ",
                                         display.with_unit(*saving.to, saving.dimension))
                              : saving.is_on_request ? "by " + saving.case_key
                                                     : "dropped",
                              display.number(saving.objective, goal.dimension)});
        table.rows.back().front().front() = static_cast<char>(std::toupper(saving.label.front()));
        if (!is_yearly) table.rows.back().push_back(display.number(saving.yearly));
    }
    page.add(table);
}

Json savings_json(const std::vector<Saving>& savings) {
    Json list = Json::array();
    for (const Saving& saving : savings) {
        Json& entry = list.emplace_back(Json{{"name", saving.name}, {"key", saving.case_key}});
        set_if(entry, "from", saving.from);
        set_if(entry, "to", saving.to);
        entry.update({{"saving", saving.objective},
                      {"yearly_saving", saving.yearly},
                      {"summary", saving.summary}});
    }
    return list;
}

Report datasheet_report(const SolvedCase& solved, const Rating& rating, const std::string& lead,
                        const Display& display) {
    const Case& spec = solved.spec();
    Report report{{spec.name, rating.summary.starts_with(rating.title)
                                  ? rating.summary
                                  : rating.title + " " + rating.summary}};
    report.notices = rating.notices;
    report.document.add(
        Paragraph{trim(text(lead, verdict_of(rating, display), " ", not_checked_text(rating))),
                  true, !rating.feasible() || !rating.hazards.empty()});
    if (!spec.notes.empty()) report.document.add_to_html(Paragraph{spec.notes});
    add_datasheet(report.document, rating, solved, display);
    return report;
}

}  // namespace

Report rating_report(const Case& spec, const Json& document, const Rating& rating,
                     const Display& display) {
    const SolvedCase solved = solved_as_rated(spec, rating);
    Report report = datasheet_report(solved, rating, "", display);
    report.document.add_to_html(specification_sheet(solved, rating, display));
    Json result{{"name", spec.name}};
    Json row = result;
    result.update(rating_json(rating));
    presentation_of(rating.exchanger).add_extra_keys(result, solved, rating.design);
    result["case"] = case_with_design(document, rating);
    row.update(rating_row(rating));
    report.set_data(result, Json::array({row}));
    return report;
}

Json study_json(const DesignStudy& study) {
    Json result = study.best ? rating_json(*study.best) : Json{{"feasible", false}};
    Notices notices = study.best ? study.best->notices : Notices{};
    if (!study.kinds.empty()) notices.push_back(price_notice());
    set_notices(result, notices);
    Json& alternatives = result["alternatives"] = Json::array();
    for (const Rating& rating : study.alternatives) alternatives.push_back(rating_json(rating));
    if (!study.kinds.empty()) result["kinds"] = types_json(study.kinds);
    if (const auto& margin = study.price_margin)
        result["price_margin"] = {{"factor", margin->factor},
                                  {"rival", margin->rival},
                                  {"redesigned", margin->is_redesigned}};
    if (!study.feasible()) result["relaxations"] = remedies_json(study);
    if (study.trains) result["trains"] = *study.trains;
    result["search"] = search_json(study.search);
    return result;
}

Report design_report(const Case& spec, const Json& document, const DesignStudy& study,
                     const Display& display) {
    const SolvedCase solved{spec};
    Report report{{spec.name, "No design"}};
    Json rows = Json::array();
    if (study.best) {
        const Rating& best = *study.best;
        const ObjectiveInfo& goal = info_of(spec.objective);
        report = datasheet_report(
            solved, best,
            study.feasible()
                ? text(goal.label, ": ",
                       display.with_unit(best.objectives[goal.id], goal.dimension), ". ")
                : "Nothing feasible was found; this is the nearest design. ",
            display);
        if (study.feasible()) add_rules_not_kept(report.document, study, best, display);
        add_savings(report.document, study, spec.objective, display);
        add_alternatives(report.document, study, best, spec.objective, display);
        for (std::size_t rank = 0; rank <= study.alternatives.size(); ++rank)
            rows.emplace_back(Json{{"name", spec.name}, {"rank", rank + 1}})
                .update(rating_row(rank == 0 ? best : study.alternatives[rank - 1]));
    }
    if (!study.feasible()) {
        report.status = Status::infeasible;
        report.trouble = failure_text(study, display);
        const Notes remedies{"Any one of these gives a feasible design",
                             remedy_texts(study, display)};
        if (!remedies.items.empty()) report.document.add(remedies);
    }
    report.document.add(Paragraph{text(search_text(study.search), " Basis: ", spec.basis, ".")});
    if (study.best) report.document.add_to_html(specification_sheet(solved, *study.best, display));
    Json result{
        {"name", spec.name}, {"objective", info_of(spec.objective).name}, {"basis", spec.basis}};
    result.update(study_json(study));
    result["savings"] = savings_json(study.savings);
    result["costs_of_keeping"] = costs_of_keeping_json(study.costs_of_keeping);
    set_if(result, "standard_optimum", study.standard_optimum);
    if (study.best)
        presentation_of(study.best->exchanger).add_extra_keys(result, solved, study.best->design);
    result["case"] = study.best ? case_with_design(document, *study.best) : document;
    report.set_data(
        result, rows.empty() ? Json::array({{{"name", spec.name}, {"feasible", false}}}) : rows);
    return report;
}

}  // namespace hxopt::io
