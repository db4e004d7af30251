#pragma once

#include <memory>

#include "problems/catalogue.hpp"
#include "problems/cuts.hpp"
#include "problems/shell_and_tube/choices/choices.hpp"

namespace hxopt::shell_and_tube {

/// For standard choices. A branch is one table row with its side, layout and shells in parallel.
/// For a construction that is laid out only if need be, it is all the rows of a column.
std::unique_ptr<Catalogue> make_catalogue(const CaseConstants& constants, const Choices& choices,
                                          const Cuts& cuts);

}  // namespace hxopt::shell_and_tube
