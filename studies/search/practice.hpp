#pragma once

#include "optimizers/search.hpp"

namespace hxopt {

/// Returns the full rating of a design that a search found, with a notice for each rule that it
/// does not keep.
Rating rating_of(const Found& found, const SolvedCase& solved);

inline Rating rating_of(const Found& found) {
    return rating_of(found, found.space->solved());
}

/// Adds a notice for each rule that a stated design does not keep, unless its model has warned of
/// that.
void warn_of_departures(Rating& rating, const Case& spec);

}  // namespace hxopt
