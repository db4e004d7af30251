#pragma once

#include <string>
#include <vector>

#include "io/output/display.hpp"
#include "io/reports/parts/row_spool.hpp"
#include "studies/calibration.hpp"

namespace hxopt::io {

/// This reporter takes a table's rated rows as they come. It reports their fouling against time,
/// and the calibration factors that fit them.
class ReadingsReporter {
public:
    ReadingsReporter(std::string title, const std::vector<std::string>& carried,
                     const Display& display);

    void add(const BatchRow& row);

    /// Returns the report. The status is bad_input if any row was bad. A broken limit is not a
    /// failure, just as it is not for the command `rate`.
    [[nodiscard]] Report report(std::size_t rows_due, const Notices& notices,
                                const std::vector<Observation>& observations,
                                const Calibration& calibration) const;

private:
    std::string m_title;
    Display m_display;
    Table m_table;
    RowSpool m_spool;
};

}  // namespace hxopt::io
