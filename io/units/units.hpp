#pragma once

#include <string>
#include <string_view>

#include "core/base/quantity.hpp"
#include "io/units/numbers.hpp"

// The InputErrors that these functions throw hold only the rule. The caller knows the field and the
// value.
namespace hxopt::io {

/// A Unit converts a number to hxopt's units as number * factor + offset.
struct Unit {
    double factor = 1.0;
    double offset = 0.0;
};

/// Reads a unit as people type it: products and quotients of symbols, in any common spelling.
/// Everything after a slash divides. An empty unit is SI, except that a temperature must have one.
Unit parse_unit(std::string_view unit, Dimension dimension);

/// Returns true if `parse_unit` accepts the unit. It never throws.
bool is_unit_of(std::string_view unit, Dimension dimension);

/// Returns true for a unit such as "vol%". No dimension takes it, because only the reader of a
/// fluid can convert it.
bool is_volume_percentage(std::string_view unit);

/// Converts a number and its unit, such as "3/4 in", to hxopt's units.
double parse_quantity(std::string_view text, Dimension dimension,
                      DecimalMark mark = DecimalMark::point);

/// Returns the unit that a bare number is read in, such as "kg/s", or "" for a pure number.
std::string_view bare_unit(Dimension dimension);

/// Returns a name for use in messages, such as "mass flow".
std::string_view dimension_name(Dimension dimension);

enum class UnitSystem { si, us };

/// A ShownUnit is the unit in which people read a dimension.
struct ShownUnit {
    std::string_view label;
    Unit unit;

    [[nodiscard]] double convert(double value) const { return (value - unit.offset) / unit.factor; }
};

ShownUnit shown_unit(Dimension dimension, UnitSystem system);

}  // namespace hxopt::io
