#pragma once

#include <array>
#include <span>

namespace hxopt::tube_counts {

/// One shell of one option. The columns are 1, 2, 4 and 6 passes of a full bundle, then the same
/// with rows removed under nozzles of 0.33 shell diameters. 0 marks a cell with no sound value.
struct PrintedRow {
    int option;
    int shell_mm;
    std::array<int, 8> tubes;
};

/// A cell whose printed value broke the trend of its column; its row holds the corrected one.
struct Misprint {
    int option;
    int shell_mm;
    int column;
};

/// Sorted by option, then shell.
std::span<const PrintedRow> printed_rows();
std::span<const Misprint> misprints();

}  // namespace hxopt::tube_counts
