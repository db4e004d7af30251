#pragma once

#include <map>
#include <string>

#include "io/input/formats/csv.hpp"
#include "io/input/formats/dates.hpp"
#include "studies/calibration.hpp"

namespace hxopt::api {

/// ReadingColumns reads the columns of a table of plant readings that are not case keys.
class ReadingColumns {
public:
    /// Returns `date`, `clean`, `hot.pressure_drop` or `cold.pressure_drop`, or "" for any other
    /// title.
    static std::string meaning_of(const std::string& title);

    /// The table must outlive this object. Throws InputError for a repeated column or a bad unit.
    explicit ReadingColumns(const io::CsvTable& table);

    /// Throws InputError for a bad cell.
    [[nodiscard]] Reading read(const io::CsvRow& row) const;

private:
    const io::CsvTable& m_table;
    std::map<std::string, std::size_t> m_columns;
    io::DateReader m_dates;
};

}  // namespace hxopt::api
