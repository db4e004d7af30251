#pragma once

#include <string>
#include <string_view>

#include "core/base/quantity.hpp"
#include "io/units/numbers.hpp"

// These throw InputError with only its rule; the caller knows the field and the value.
namespace hxopt::io {

/// value in hxopt's units = number * factor + offset
struct Unit {
    double factor = 1.0;
    double offset = 0.0;
};

/// Reads a unit as people type it: products and quotients of symbols, in any common spelling.
/// Everything after a slash divides. An empty unit is SI, except that a temperature must have one.
Unit parse_unit(std::string_view unit, Dimension dimension);

/// Never throws.
bool is_unit_of(std::string_view unit, Dimension dimension);

/// As in "30 vol%", which no dimension takes: only the reader of a fluid can convert it.
bool is_volume_percentage(std::string_view unit);

/// A number and its unit, such as "3/4 in".
double parse_quantity(std::string_view text, Dimension dimension,
                      DecimalMark mark = DecimalMark::point);

/// The unit of a bare number, such as "kg/s"; empty for a pure number.
std::string_view bare_unit(Dimension dimension);

/// Such as "mass flow".
std::string_view dimension_name(Dimension dimension);

enum class UnitSystem { si, us };

/// The unit in which people read a dimension.
struct ShownUnit {
    std::string_view label;
    Unit unit;

    [[nodiscard]] double convert(double value) const { return (value - unit.offset) / unit.factor; }
};

ShownUnit shown_unit(Dimension dimension, UnitSystem system);

}  // namespace hxopt::io
