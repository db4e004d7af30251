#include "core/plate/pack.hpp"

#include <array>

namespace hxopt::plate {

std::span<const Gasket> gaskets() {
    static constexpr std::array<Gasket, 4> table{
        {{"nitrile", 135.0}, {"epdm", 150.0}, {"butyl", 150.0}, {"fluorocarbon", 175.0}}};
    return table;
}

const Gasket& gasket_for(double temperature) {
    for (const Gasket& gasket : gaskets())
        if (temperature <= gasket.hottest) return gasket;
    return gaskets().back();
}

}  // namespace hxopt::plate
