#pragma once

#include <string>
#include <vector>

#include "io/json.hpp"
#include "io/output/report.hpp"
#include "io/output/spool.hpp"
#include "studies/batch_row.hpp"

namespace hxopt::io {

/// The JSON and CSV of a table's rows, written as they come so that memory stays level.
class RowSpool {
public:
    /// The CSV has row, name, status and error, then `more_columns`, then those of a rating, then
    /// the titles that are `carried` over from the input.
    explicit RowSpool(std::vector<std::string> carried,
                      const std::vector<std::string>& more_columns = {});

    /// `head` goes into both; `rating` may be null; `details` go into the JSON alone.
    void add(const BatchRow& row, const Json& head, const Rating* rating, const Json& details);

    [[nodiscard]] std::size_t rows() const { return m_rows; }
    [[nodiscard]] std::size_t bad_rows() const { return m_bad; }

    /// Adds the notices about the rows, makes a bad one the status, and sets the writers. `result`
    /// holds what follows the rows in the JSON.
    void finish(Report& report, std::size_t rows_due, Json result) const;

private:
    std::vector<std::string> m_carried;
    std::vector<std::string> m_columns;
    Spool m_json;
    Spool m_cells;  ///< a JSON list on each line
    std::size_t m_rows = 0;
    std::size_t m_bad = 0;
    std::size_t m_warned = 0;
    std::string m_first_error;
};

}  // namespace hxopt::io
