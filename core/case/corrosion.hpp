#pragma once

#include <string>

#include "core/case/case.hpp"
#include "core/materials/materials.hpp"

namespace hxopt {

/// Whether a metal stands a stream that spans these temperatures: its heat, cold and chemistry.
bool metal_suits(const Practice& practice, const Stream& stream, Range temperatures,
                 const TubeMaterial& metal);
bool suits_salt(const Practice& practice, const Stream& stream, const Material& metal);
/// Its chemistry apart from salt.
bool resists(const Practice& practice, const Stream& stream, const Material& metal);
Notice corrosion_notice(const std::string& field, Side side, const Material& metal);

}  // namespace hxopt
