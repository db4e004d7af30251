#include "io/reports/parts/row_spool.hpp"

#include <algorithm>
#include <ostream>

#include <nlohmann/json.hpp>

#include "io/output/csv_writer.hpp"
#include "io/output/entries_json.hpp"
#include "io/reports/parts/rating_json.hpp"

namespace hxopt::io {

RowSpool::RowSpool(std::vector<std::string> carried, const std::vector<std::string>& more_columns)
    : m_carried(std::move(carried)), m_columns{"row", "name", "status", "error"} {
    m_columns.insert(m_columns.end(), more_columns.begin(), more_columns.end());
    for (const std::string& column : rating_columns()) m_columns.push_back(column);
    Json header = m_columns;
    for (const std::string& title : m_carried)
        header.push_back(std::ranges::count(m_columns, title) > 0 ? "carried." + title : title);
    m_cells.append(to_text(header, -1) + '\n');
}

void RowSpool::add(const BatchRow& row, const Json& head, const Rating* rating,
                   const Json& details) {
    Json whole{{"row", row.number}, {"name", row.name}};
    whole.update(head);
    Json cells = whole;
    if (rating != nullptr) cells.update(rating_row(*rating));
    cells = cells_of_row(m_columns, cells);
    for (std::size_t i = 0; i < m_carried.size(); ++i)
        cells.push_back(whole["carried"][m_carried[i]] = row.carried[i]);
    m_cells.append(to_text(cells, -1) + '\n');
    whole.update(details);
    if (row.error) whole["bad_input"] = error_json(*row.error);
    m_json.append((m_rows++ == 0 ? "\n" : ",\n") + to_text(whole, -1));
    if (row.error && m_bad++ == 0) m_first_error = row.error->what();
    m_warned += rating != nullptr && !rating->notices.empty() ? 1 : 0;
}

void RowSpool::finish(Report& report, std::size_t rows_due, Json result) const {
    if (m_rows < rows_due)
        report.notices.add("cut_short", "", "Interrupted: ", rows_due - m_rows, " of the ",
                           rows_due, " rows were not begun, and have no result.");
    if (m_warned > 0)
        report.notices.add(
            "rows_have_notices", "",
            "Rows with warnings of their own, in the JSON and CSV results: ", m_warned, ".");
    if (m_bad > 0) {
        report.status = Status::bad_input;
        report.trouble = text(m_first_error, " (", report.document.subtitle, ")");
    }
    report.visit_rows = [cells = m_cells](const RowVisitor& visit) {
        cells.for_each_line([&](const std::string& line) { visit(Json::parse(line)); });
    };
    set_notices(result, report.notices);
    report.write_json = [rows = m_json, tail = to_text(result, -1).substr(1)](std::ostream& out) {
        out << "{\"version\": " << format_version << ", \"results\": [";
        rows.copy_to(out);
        out << "\n], " << tail << '\n';
    };
}

}  // namespace hxopt::io
