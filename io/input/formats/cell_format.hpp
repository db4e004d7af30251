#pragma once

#include <string>

namespace hxopt::io {

/// What a spreadsheet's number format adds to the meaning of a number.
class CellFormat {
public:
    CellFormat() = default;

    /// `code` is empty for a built-in format, which its id then names.
    CellFormat(int id, const std::string& code);

    /// With all its digits, whatever the format rounds away.
    [[nodiscard]] std::string shown(double number, bool counts_from_1904) const;

private:
    bool m_is_date = false;
    bool m_is_percentage = false;
    std::size_t m_zeros = 0;  ///< of a format that pads a tag, such as 007
    std::string m_unit;
};

}  // namespace hxopt::io
