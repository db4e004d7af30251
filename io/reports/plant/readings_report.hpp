#pragma once

#include <string>
#include <vector>

#include "io/output/display.hpp"
#include "io/reports/parts/row_spool.hpp"
#include "studies/calibration.hpp"

namespace hxopt::io {

/// Takes a table's rated rows as they come, for their fouling against time and the factors that
/// fit.
class ReadingsReporter {
public:
    ReadingsReporter(std::string title, const std::vector<std::string>& carried,
                     const Display& display);

    void add(const BatchRow& row);

    /// The status is bad_input if any row was bad. As with `rate`, a broken limit is no failure.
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
