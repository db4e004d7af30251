#pragma once

#include <string>
#include <vector>

#include "io/json.hpp"
#include "io/output/display.hpp"
#include "studies/design.hpp"

// These functions report on a search that found no feasible design.
namespace hxopt::io {

std::string remedy_text(const Remedy& remedy, const Display& display);
Json remedies_json(const std::vector<Remedy>& remedies);

/// Says in one line why nothing is feasible, and what would help. The study must not be feasible.
std::string failure_text(const DesignStudy& study, const Display& display);

}  // namespace hxopt::io
