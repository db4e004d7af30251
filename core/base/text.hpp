#pragma once

#include <locale>
#include <sstream>
#include <string>
#include <string_view>

namespace hxopt {

/// Joins words and numbers into a message, with five significant digits.
template <class... Parts>
std::string text(const Parts&... parts) {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out.precision(5);
    (out << ... << parts);
    return out.str();
}

/// Joins a range of words or numbers, as in "a, b, c".
template <class Items>
std::string join(const Items& items, std::string_view separator = ", ") {
    std::string joined;
    std::string_view before;
    for (const auto& item : items) {
        joined += text(before, item);
        before = separator;
    }
    return joined;
}

}  // namespace hxopt
