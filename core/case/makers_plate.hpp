#pragma once

#include <optional>
#include <string>

#include "core/base/range.hpp"

namespace hxopt::plate {

/// One row of a table of gasketed plates. Lengths in m. What it leaves out is usual, or searched.
struct MakersPlate {
    double length = 0.0;  ///< of the face that transfers heat, like the width
    double width = 0.0;
    std::string name = {};
    std::optional<double> port = std::nullopt;
    std::optional<double> chevron_angle = std::nullopt;
    std::optional<double> gap = std::nullopt;
    std::optional<double> thickness = std::nullopt;
    std::optional<double> enlargement = std::nullopt;
    Range plates = {};  ///< the fewest for which its frame is sold, and the most that it holds
    bool is_typical = false;  ///< a built-in basis's, whose counts are only practice
};

constexpr double usual_port(double plate_width) {
    return 0.32 * plate_width;
}

/// Makers give plates to the millimetre.
constexpr double same_plate_size = 5e-4;

}  // namespace hxopt::plate
