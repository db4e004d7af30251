#pragma once

#include "core/case/rules.hpp"
#include "optimizers/search.hpp"

namespace hxopt {

/// Returns the shells in series times the shells in parallel, or 0 for an exchanger type that has
/// no shells.
double shells_of(const Design& design);

/// Returns the rules of the case's whole practice that the design breaks.
std::bitset<rule_count> rules_broken_by(const Found& found);

/// Returns a found design's full rating, with a notice for each rule that it does not keep.
Rating rating_of(const Found& found);

/// Adds to the rating of a stated design the limits of the rules that it meets, and a notice for
/// each of the other rules. Practice therefore never makes a stated design infeasible.
void apply_practice(Rating& rating, const ExchangerModel& model, const SolvedCase& solved);

}  // namespace hxopt
