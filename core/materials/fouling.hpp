#pragma once

#include <span>
#include <string_view>

namespace hxopt {

/// Holds one of TEMA's fouling resistances, in m2 K/W. The rows of a service follow one another by
/// rising temperature.
struct FoulingRow {
    std::string_view service;
    double resistance;
    double when_slow = 0.0;
    double up_to = 1e9;  ///< The row holds up to this temperature of the stream, in degC.
    /// The first row of a water also needs a hot stream that enters at no more than 115 degC.
    bool is_water = false;

    /// Returns the velocity in m/s below which `when_slow` applies.
    [[nodiscard]] double slow_below() const { return is_water ? 0.9 : 0.6; }
};

std::span<const FoulingRow> fouling_table();

/// Returns the row for these temperatures. The service must be in the table.
const FoulingRow& fouling_of(std::string_view service, double own_hottest, double hot_inlet);

}  // namespace hxopt
