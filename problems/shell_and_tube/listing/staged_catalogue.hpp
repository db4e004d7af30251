#pragma once

#include <memory>

#include "problems/catalogue.hpp"
#include "problems/cuts.hpp"
#include "problems/shell_and_tube/choices/choices.hpp"

namespace hxopt::shell_and_tube {

/// Returns the catalogue of choices whose nozzles are searched. It has too many bundles to lay out,
/// so each stage lists only the families whose bounds lie under a ceiling, and the ceiling rises
/// until none is left.
std::unique_ptr<Catalogue> make_staged_catalogue(const CaseConstants& constants,
                                                 const Choices& choices, const Cuts& cuts);

}  // namespace hxopt::shell_and_tube
