#pragma once

#include <span>
#include <string_view>

namespace hxopt {

/// One of TEMA's resistances, in m2 K/W. A service's rows follow one another by rising temperature.
struct FoulingRow {
    std::string_view service;
    double resistance;
    double when_slow = 0.0;
    double up_to = 1e9;     ///< the stream's hottest, in degC
    bool is_water = false;  ///< then the row also needs a hot stream of at most 115 degC

    [[nodiscard]] double slow_below() const { return is_water ? 0.9 : 0.6; }
};

std::span<const FoulingRow> fouling_table();

/// For a service of the table.
const FoulingRow& fouling_of(std::string_view service, double own_hottest, double hot_inlet);

}  // namespace hxopt
