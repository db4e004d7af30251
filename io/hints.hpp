#pragma once

#include <optional>
#include <string>
#include <vector>

namespace hxopt::io {

/// Returns the allowed word for which `word` is a misspelling or a synonym. A word that only looks
/// alike, such as baffle_cut for baffle_spacing, is never returned. `word` must be canonical.
std::optional<std::string> meant_by(const std::string& word,
                                    const std::vector<std::string>& allowed);

/// Returns "did you mean x?" if `meant_by` finds a word, and otherwise lists the allowed words.
std::string suggestion(const std::string& word, const std::vector<std::string>& allowed);

}  // namespace hxopt::io
