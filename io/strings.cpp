#include "io/strings.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/base/text.hpp"

namespace hxopt::io {

std::string trim(std::string_view text) {
    static constexpr std::array<std::string_view, 8> blanks{" ",      "\t",     "\r",     "\n",
                                                            "\u00a0", "\u202f", "\u200b", "\ufeff"};
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view blank : blanks) {
            if (text.starts_with(blank)) text.remove_prefix(blank.size());
            if (text.ends_with(blank)) text.remove_suffix(blank.size());
        }
    }
    return std::string{text};
}

std::string lower(std::string text) {
    for (char& letter : text)
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    return text;
}

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
    std::size_t found = text.find(from);
    if (found == std::string::npos) return text;
    std::string replaced;
    std::size_t start = 0;
    for (; found != std::string::npos; found = text.find(from, start)) {
        replaced.append(text, start, found - start).append(to);
        start = found + from.size();
    }
    return replaced.append(text, start);
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts(1);
    for (const char letter : text) {
        if (letter == separator)
            parts.emplace_back();
        else
            parts.back() += letter;
    }
    return parts;
}

std::string canonical(std::string_view word) {
    std::string result;
    for (const char letter : lower(replace_all(trim(word), "\u00a0", " "))) {
        const bool separates = letter == ' ' || letter == '-' || letter == '_';
        if (!separates || !result.ends_with('_')) result += separates ? '_' : letter;
    }
    return result;
}

std::string abridged(std::string text, std::size_t most) {
    if (text.size() <= most) return text;
    while (most > 0 && (static_cast<unsigned char>(text[most]) & 0xC0U) == 0x80U) --most;
    return text.substr(0, most) + "...";
}

std::string printable(std::string text) {
    for (char& letter : text)
        if (static_cast<unsigned char>(letter) < 0x20 || letter == 0x7f) letter = ' ';
    return text;
}

}  // namespace hxopt::io
