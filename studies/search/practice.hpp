#pragma once

#include "core/case/rules.hpp"
#include "optimizers/search.hpp"

namespace hxopt {

/// Shells in series times those in parallel; 0 for a kind that has none.
double shells_of(const Design& design);

/// Of the whole practice.
std::bitset<rule_count> rules_broken_by(const Found& found);

/// A found design's full rating, with a notice for each rule on which it gives way.
Rating rating_of(const Found& found);

/// Gives the rating of a stated design the limits of those rules that it meets, and a notice for
/// each of the others. So practice never makes it infeasible.
void apply_practice(Rating& rating, const ExchangerModel& model, const SolvedCase& solved);

}  // namespace hxopt
