#pragma once

#include <string>
#include <vector>

#include "io/json.hpp"
#include "io/output/display.hpp"
#include "studies/design.hpp"

// These functions report on a search that found no feasible design.
namespace hxopt::io {

/// Returns each remedy in words, in the order of `remedies_json`.
std::vector<std::string> remedy_texts(const DesignStudy& study, const Display& display);
Json remedies_json(const DesignStudy& study);

/// Says in one line why nothing is feasible, and what would help. The study must not be feasible.
std::string failure_text(const DesignStudy& study, const Display& display);

}  // namespace hxopt::io
