#include "io/reports/batch_report.hpp"

#include <ostream>
#include <utility>

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "io/reports/design_report.hpp"
#include "io/reports/parts/infeasibility.hpp"

namespace hxopt::io {
namespace {

constexpr std::array batch_objectives{Objective::total_annual_cost, Objective::purchase_cost,
                                      Objective::area};

}  // namespace

BatchReporter::BatchReporter(std::string title, const std::vector<std::string>& carried,
                             const Display& display)
    : m_title(std::move(title)),
      m_display(display),
      m_table{"", "rlrrrl", {"Row", "Name"}},
      m_spool(carried) {
    for (const Objective goal : batch_objectives)
        m_table.header.push_back(display.heading(info_of(goal).label, info_of(goal).dimension));
    m_table.header.emplace_back();
}

void BatchReporter::add(const BatchRow& row) {
    const Rating* best = row.study && row.study->best ? &*row.study->best : nullptr;
    const bool is_feasible = best != nullptr && best->feasible();
    const std::string status = !row.study                      ? "error"
                               : row.study->search.interrupted ? "interrupted"
                               : is_feasible                   ? "ok"
                                                               : "infeasible";
    const auto trouble = [&](const Display& display) {
        return row.study ? failure_text(*row.study, display)
                         : std::string{row.error.value().what()};
    };
    Json head{{"status", status}, {"feasible", is_feasible}};
    if (!is_feasible) head["error"] = trouble(Display{UnitSystem::si});
    m_spool.add(row, head, best, row.study ? study_json(*row.study) : Json::object());

    std::vector<std::string> line{text(row.number), row.name};
    for (const Objective goal : batch_objectives)
        line.push_back(
            is_feasible ? m_display.number(best->objectives[goal], info_of(goal).dimension) : "-");
    line.push_back(is_feasible ? best->summary
                               : text(row.study ? "INFEASIBLE: " : "ERROR: ", trouble(m_display)));
    m_table.rows.push_back(std::move(line));

    m_infeasible += row.study && !is_feasible ? 1 : 0;
}

Report BatchReporter::report(std::size_t rows_due, const Notices& notices) const {
    const std::string tally =
        text("Rows: ", m_table.rows.size() - m_spool.bad_rows() - m_infeasible, " designed, ",
             m_infeasible, " with no feasible design, ", m_spool.bad_rows(), " with bad input");
    Report report{{m_title, tally}};
    report.document.add(m_table);
    report.notices = notices;
    if (m_infeasible > 0) {
        report.status = Status::infeasible;
        report.trouble = tally;
    }
    m_spool.finish(report, rows_due, Json::object());
    return report;
}

}  // namespace hxopt::io
