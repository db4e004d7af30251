#pragma once

#include <span>

#include "problems/shell_and_tube/choices/choices.hpp"

namespace hxopt::shell_and_tube {

/// Returns the number of designs in a standard catalogue. The `deferred` constructions are counted
/// on the shells of the first construction, although their own layouts would show that a few of
/// those shells hold no tubes.
double count_candidates(const CaseConstants& constants, const Choices& choices,
                        std::span<const std::size_t> deferred);

/// Returns the number of designs in a catalogue whose nozzles are searched. Nothing is laid out, so
/// this also counts the few bundles that would hold no tubes.
double count_candidates_with_nozzles(const CaseConstants& constants, const Choices& choices);

}  // namespace hxopt::shell_and_tube
