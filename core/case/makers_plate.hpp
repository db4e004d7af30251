#pragma once

#include <optional>
#include <string>

#include "core/base/range.hpp"

namespace hxopt::plate {

/// Holds one row of a table of gasketed plates. Lengths are in m. A value that the row leaves out
/// takes its usual value, or is searched.
struct MakersPlate {
    double length = 0.0;  ///< The length and the width are those of the face that transfers heat.
    double width = 0.0;
    std::string name = {};
    std::optional<double> port = std::nullopt;
    std::optional<double> chevron_angle = std::nullopt;
    std::optional<double> gap = std::nullopt;
    std::optional<double> thickness = std::nullopt;
    std::optional<double> enlargement = std::nullopt;
    Range plates = {};  ///< The plate's frame is sold for plate counts within this range.
    /// A typical plate comes from a built-in basis, so its plate counts are only a rule of
    /// practice.
    bool is_typical = false;
};

constexpr double usual_port(double plate_width) {
    return 0.32 * plate_width;
}

/// Two plate sizes are the same within this tolerance, since makers give them to the millimetre.
constexpr double same_plate_size = 5e-4;

}  // namespace hxopt::plate
