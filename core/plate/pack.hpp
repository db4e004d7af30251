#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "core/case/makers_plate.hpp"
#include "core/materials/materials.hpp"
#include "core/plate/passes.hpp"

namespace hxopt::plate {

constexpr int max_units = 20;

struct Gasket {
    std::string_view name;
    double hottest;  ///< degC
};

/// By rising temperature limit (Garcia Sierra 2024).
std::span<const Gasket> gaskets();

/// The first that stands the temperature, or else the last.
const Gasket& gasket_for(double temperature);

/// One or several equal plate units of either kind. Lengths in m.
struct Pack {
    int plates = 1;  ///< those that transfer heat, in one unit
    double width = 0.0;
    double length = 0.0;
    double chevron_angle = 0.0;
    double gap = 0.0;
    double thickness = 0.0;
    double enlargement = 1.0;
    const Material* material = nullptr;
    std::optional<double> wall_conductivity;  ///< in place of the metal's
    const Gasket* gasket = nullptr;           ///< null when welded
    const MakersPlate* row = nullptr;         ///< of the case's table, if it is there
    PerSide<int> passes{1, 1};
    int series = 1;
    int parallel = 1;
    PerSide<double> bore;     ///< of the ports or nozzles
    double hot_outlet = 0.0;  ///< that bore, where a vapour condenses

    [[nodiscard]] int units() const { return series * parallel; }
    [[nodiscard]] double unit_area() const { return plates * enlargement * length * width; }
    /// A gasketed plate's is from port to port.
    [[nodiscard]] double flow_length() const {
        return gasket != nullptr ? length + bore.hot : width;
    }
    [[nodiscard]] double hydraulic_diameter() const { return 2 * gap / enlargement; }
    [[nodiscard]] double wall_resistance() const {
        return thickness / wall_conductivity.value_or(material->conductivity);
    }
    [[nodiscard]] double stack_height() const { return (plates + 2) * (gap + thickness); }

    /// Of each side, in one unit.
    [[nodiscard]] double channels() const { return (plates + 1) / 2.0; }

    /// The channels that share a stream, over all units in parallel.
    [[nodiscard]] double channels_abreast(Side side) const {
        return channels() * parallel / passes[side];
    }
    [[nodiscard]] double flow_area(Side side) const { return gap * width * channels_abreast(side); }
};

}  // namespace hxopt::plate
