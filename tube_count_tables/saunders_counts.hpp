#pragma once

#include <array>
#include <span>

namespace hxopt::tube_counts {

/// Holds the counts for one shell of one option. The columns are 1, 2, 4 and 6 passes of a full
/// bundle, and then the same passes with rows removed under nozzles of 0.33 shell diameters. A 0
/// marks a cell with no reliable value.
struct PrintedRow {
    int option;
    int shell_mm;
    std::array<int, 8> tubes;
};

/// Marks a cell whose printed value broke the trend of its column. Its PrintedRow holds the
/// corrected value.
struct Misprint {
    int option;
    int shell_mm;
    int column;
};

/// Returns the rows, sorted by option and then by shell.
std::span<const PrintedRow> printed_rows();
std::span<const Misprint> misprints();

}  // namespace hxopt::tube_counts
