#pragma once

#include <string>
#include <vector>

#include "io/json.hpp"
#include "io/output/report.hpp"
#include "io/output/spool.hpp"
#include "studies/batch_row.hpp"

namespace hxopt::io {

/// A row spool writes the JSON and CSV of a table's rows as they come, so that memory use does not
/// grow.
class RowSpool {
public:
    /// The columns of the CSV are row, name, status and error, then `more_columns`, then the
    /// columns of a rating, then the columns that are `carried` over from the input.
    explicit RowSpool(std::vector<std::string> carried,
                      const std::vector<std::string>& more_columns = {});

    /// Adds a row. `head` goes into both formats, `rating` only into the CSV, and `details` only
    /// into the JSON. `rating` may be null.
    void add(const BatchRow& row, const Json& head, const Rating* rating, const Json& details);

    [[nodiscard]] std::size_t rows() const { return m_rows; }
    [[nodiscard]] std::size_t bad_rows() const { return m_bad; }

    /// Adds the notices about the rows, sets the status to bad_input if any row was bad, and sets
    /// the report's writers. `result` holds what follows the rows in the JSON.
    void finish(Report& report, std::size_t rows_due, Json result) const;

private:
    std::vector<std::string> m_carried;
    std::vector<std::string> m_columns;
    Spool m_json;
    Spool m_cells;  ///< Each line holds the cells of one row as a JSON list.
    std::size_t m_rows = 0;
    std::size_t m_bad = 0;
    std::size_t m_warned = 0;
    std::string m_first_error;
};

}  // namespace hxopt::io
