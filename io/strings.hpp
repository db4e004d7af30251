#pragma once

#include <string>
#include <string_view>
#include <vector>

// All text is UTF-8.
namespace hxopt::io {

/// Removes white space from both ends, including no-break and zero-width spaces.
std::string trim(std::string_view text);

/// Converts only ASCII letters to lower case.
std::string lower(std::string text);

std::string replace_all(std::string text, std::string_view from, std::string_view to);

std::vector<std::string> split(std::string_view text, char separator);

/// Returns the form in which keys and words are compared: trimmed, in lower case, and with "_" for
/// spaces and hyphens.
std::string canonical(std::string_view word);

/// Cuts text to a length that suits a message, and marks the cut with "...".
std::string abridged(std::string text, std::size_t most = 60);

/// Replaces control characters by spaces, so that a user's text cannot control a terminal.
std::string printable(std::string text);

/// Replaces underscores by spaces, so carbon_steel becomes "carbon steel".
inline std::string in_words(std::string_view word) {
    return replace_all(std::string{word}, "_", " ");
}

}  // namespace hxopt::io
