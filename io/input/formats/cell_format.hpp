#pragma once

#include <string>

namespace hxopt::io {

/// A CellFormat holds what a spreadsheet's number format adds to the meaning of a number: a date, a
/// percent sign, leading zeros or a unit.
class CellFormat {
public:
    CellFormat() = default;

    /// `code` is empty for a built-in format, which `id` alone identifies.
    CellFormat(int id, const std::string& code);

    /// Returns the cell as text. A number keeps all its digits, even those that the format hides.
    [[nodiscard]] std::string shown(double number, bool counts_from_1904) const;

private:
    bool m_is_date = false;
    bool m_is_percentage = false;
    std::size_t m_zeros = 0;  ///< A tag such as 007 is padded with zeros to this width.
    std::string m_unit;
};

}  // namespace hxopt::io
