#pragma once

#include <optional>

#include "core/case/makers_plate.hpp"
#include "core/materials/materials.hpp"
#include "core/plate/gaskets.hpp"
#include "core/plate/passes.hpp"

namespace hxopt::plate {

constexpr int max_units = 20;

/// Describes one or more identical plate units, either Compabloc or gasketed. Lengths are in m.
struct Pack {
    int plates = 1;  ///< This counts only the plates that transfer heat, in one unit.
    double width = 0.0;
    double length = 0.0;
    double chevron_angle = 0.0;
    double gap = 0.0;
    double thickness = 0.0;
    double enlargement = 1.0;
    const Material* material = nullptr;
    std::optional<double> wall_conductivity;  ///< A stated conductivity replaces the metal's.
    const Gasket* gasket = nullptr;           ///< The gasket is null in a welded unit.
    /// The row is set if the plate is in the case's plate table.
    const MakersPlate* row = nullptr;
    PerSide<int> passes{1, 1};
    int series = 1;
    int parallel = 1;
    PerSide<double> bore;     ///< These are the bores of the ports or nozzles.
    double hot_outlet = 0.0;  ///< A condensing stream leaves through this bore.

    [[nodiscard]] int units() const { return series * parallel; }
    [[nodiscard]] double unit_area() const { return plates * enlargement * length * width; }
    /// The flow length of a gasketed plate runs from port to port.
    [[nodiscard]] double flow_length() const {
        return gasket != nullptr ? length + bore.hot : width;
    }
    [[nodiscard]] double hydraulic_diameter() const { return 2 * gap / enlargement; }
    [[nodiscard]] double wall_resistance() const {
        return thickness / wall_conductivity.value_or(material->conductivity);
    }
    [[nodiscard]] double stack_height() const { return (plates + 2) * (gap + thickness); }

    /// Returns the number of channels that each side has in one unit.
    [[nodiscard]] double channels() const { return (plates + 1) / 2.0; }

    /// Returns the number of channels that share a stream in one pass, over all units in parallel.
    [[nodiscard]] double channels_abreast(Side side) const {
        return channels() * parallel / passes[side];
    }
    [[nodiscard]] double flow_area(Side side) const { return gap * width * channels_abreast(side); }
};

}  // namespace hxopt::plate
