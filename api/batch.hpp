#pragma once

#include <functional>
#include <optional>
#include <string>

#include "api/duty_columns.hpp"
#include "api/reading_columns.hpp"
#include "io/input/case/input_file.hpp"
#include "io/input/formats/csv.hpp"
#include "studies/batch_row.hpp"

namespace hxopt::api {

/// Shard `index` of `count`, counted from 1, takes every count-th row from the index-th.
struct Shard {
    std::size_t index = 1;
    std::size_t count = 1;
};

/// Parses "I/N". Throws InputError for --shard.
Shard parse_shard(const std::string& typed);

/// A Batch is a table with one duty in each row, and a column for each case key that it sets.
class Batch {
public:
    using Purpose = BatchPurpose;

    /// Throws InputError for a fault of the whole table, such as an unknown column or unit.
    Batch(std::string path, std::string table_text, io::InputFile base, io::FileAccess open,
          Purpose purpose = Purpose::design);

    /// Returns the notices about the table and the base case.
    [[nodiscard]] Notices notices() const;

    [[nodiscard]] std::vector<std::string> carried_titles() const;

    [[nodiscard]] std::size_t size(const Shard& shard) const;

    /// Designs or rates the shard's rows in parallel, and hands them to `take` in order, one at a
    /// time. Every row gets the same seed, so its result does not depend on its position. Rows that
    /// had not begun before an interruption are not handed over.
    void run(const Shard& shard, const SearchOptions& options,
             const std::function<void(const BatchRow&)>& take) const;

    /// Returns the row's case, which is the base with the row's cells written over it.
    [[nodiscard]] io::Json document_of(const io::CsvRow& row) const;

    /// Rates a row again with other film coefficient factors. The row is counted from 1, and must
    /// have been rated without an error.
    [[nodiscard]] Rating rate_again(std::size_t row, const PerSide<double>& film_factors) const;

    [[nodiscard]] const io::CsvTable& table() const { return m_table; }

private:
    void open_named_files() const;
    [[nodiscard]] Case case_of(const io::CsvRow& row) const;
    [[nodiscard]] BatchRow answer_row(std::size_t index, const SearchOptions& options) const;

    Purpose m_purpose;
    std::string m_path;
    io::CsvTable m_table;
    io::InputFile m_base;
    io::FileAccess m_open;
    /// Each column has its dotted case key here, or "" if it is not a case key.
    std::vector<std::string> m_keys;
    /// These columns are not read, but only copied to the output.
    std::vector<std::size_t> m_carried;
    std::optional<ReadingColumns> m_readings;
};

}  // namespace hxopt::api
