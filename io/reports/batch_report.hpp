#pragma once

#include <string>
#include <vector>

#include "io/output/display.hpp"
#include "io/output/report.hpp"
#include "io/reports/parts/row_spool.hpp"
#include "studies/batch_row.hpp"

namespace hxopt::io {

/// This reporter takes a batch's rows as they come, and keeps only one line of its table in memory
/// for each.
class BatchReporter {
public:
    BatchReporter(std::string title, const std::vector<std::string>& carried,
                  const Display& display);

    void add(const BatchRow& row);

    /// Returns the report. The status is bad_input if any row was bad, or else infeasible if any
    /// row had no feasible design. `rows_due` includes the rows that an interruption kept from
    /// starting.
    [[nodiscard]] Report report(std::size_t rows_due, const Notices& notices) const;

private:
    std::string m_title;
    Display m_display;
    Table m_table;
    RowSpool m_spool;
    std::size_t m_infeasible = 0;
};

}  // namespace hxopt::io
