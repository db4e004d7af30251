#pragma once

#include <optional>
#include <string>

#include "core/base/notice.hpp"
#include "core/base/quantity.hpp"
#include "io/output/document.hpp"
#include "io/units/units.hpp"

namespace hxopt::io {

/// Formats a number to `digits` significant digits, but keeps every whole digit of a larger one. A
/// very large or small number takes an exponent, and one that is not finite gives "-".
std::string format_number(double value, int digits = 4);

/// A Display turns SI values into the text that people read, in one system of units.
class Display {
public:
    constexpr explicit Display(UnitSystem system) : m_system(system) {}

    [[nodiscard]] double convert(double value, Dimension dimension) const {
        return shown_unit(dimension, m_system).convert(value);
    }
    [[nodiscard]] std::string unit(Dimension dimension) const {
        return std::string{shown_unit(dimension, m_system).label};
    }

    [[nodiscard]] std::string number(std::optional<double> value,
                                     Dimension dimension = Dimension::none) const;
    [[nodiscard]] std::string value(const Value& value, Dimension dimension) const;
    [[nodiscard]] std::string with_unit(double value, Dimension dimension) const;

    [[nodiscard]] std::string words(const Message& message) const;
    [[nodiscard]] std::vector<std::string> words(const Notices& notices) const;

    /// Returns a label with its unit, such as "Area, m2".
    [[nodiscard]] std::string heading(std::string_view label, Dimension dimension) const;

    /// Returns a table with a label, a value and a unit on each row.
    [[nodiscard]] Table table(const Section& section) const;

    /// Returns a bar chart of the entries, which must all have one dimension.
    [[nodiscard]] Bars bars(const Section& section) const;

    /// Returns the sketch with a scale bar of a round length.
    [[nodiscard]] Figure figure(Sketch sketch) const;

private:
    UnitSystem m_system;
};

}  // namespace hxopt::io
