#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace hxopt::io {

/// A DecimalMark says which decimal mark a file is known to use.
enum class DecimalMark {
    point,    ///< "1.500" is one and a half, and "1,500" is ambiguous. This is the default.
    comma,    ///< "1,500" is one and a half, and "1.500" is ambiguous.
    unknown,  ///< Both "1.500" and "1,500" are ambiguous.
};

struct LeadingNumber {
    double value;
    std::string rest;  ///< The text after the number is trimmed.
};

/// Reads the number at the start of `text`, or returns nothing if there is none. The number may
/// have either decimal mark, thousands separators or an exponent, or be a fraction ("3/4", "1
/// 1/4"). A comma separates thousands if the unit is a US one; `unit` is used if the text has no
/// unit. Throws an InputError that holds only the rule if the number is ambiguous or not finite.
std::optional<LeadingNumber> leading_number(std::string_view text,
                                            DecimalMark mark = DecimalMark::point,
                                            std::string_view unit = {});

/// Returns the decimal mark that the number at the start of `text` proves to be in use, if any.
std::optional<DecimalMark> mark_shown_by(std::string_view text);

}  // namespace hxopt::io
