#pragma once

#include "io/json.hpp"
#include "io/output/display.hpp"
#include "io/output/document.hpp"
#include "studies/design.hpp"

namespace hxopt::io {

/// Says which rules of thumb the best design does not keep, and what keeping each would cost.
void add_rules_not_kept(Document& page, const DesignStudy& study, const Rating& best,
                        const Display& display);

Json costs_of_keeping_json(const std::vector<CostOfKeeping>& costs);

}  // namespace hxopt::io
