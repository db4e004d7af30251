#pragma once

#include <string>

#include "core/case/case.hpp"
#include "core/materials/materials.hpp"

namespace hxopt {

/// Returns true if the metal withstands a stream that spans these temperatures: its highest
/// temperature, its lowest temperature and its chemistry.
bool metal_suits(const Practice& practice, const Stream& stream, Range temperatures,
                 const TubeMaterial& metal);
bool suits_salt(const Practice& practice, const Stream& stream, const Material& metal);
/// Returns true if the metal resists the stream's chemistry. Salt is left to `suits_salt`.
bool resists(const Practice& practice, const Stream& stream, const Material& metal);
Notice corrosion_notice(const std::string& field, Side side, const Material& metal);

}  // namespace hxopt
