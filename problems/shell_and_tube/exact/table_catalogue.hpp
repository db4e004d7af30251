#pragma once

#include <memory>

#include "problems/catalogue.hpp"
#include "problems/cuts.hpp"
#include "problems/shell_and_tube/choices/choices.hpp"

namespace hxopt::shell_and_tube {

/// Returns the catalogue of the choices, which must be standard. A branch is one row of the tube
/// count table, with its tube side, layout and shells in parallel. Constructions whose tubes are
/// laid out only on demand have branches that each cover all the rows of a column.
std::unique_ptr<Catalogue> make_catalogue(const CaseConstants& constants, const Choices& choices,
                                          const Cuts& cuts);

}  // namespace hxopt::shell_and_tube
