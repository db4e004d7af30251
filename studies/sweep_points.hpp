#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/case/case.hpp"
#include "core/rating/rating.hpp"

namespace hxopt {

/// A Variation holds one --vary option.
struct Variation {
    std::string key;  ///< The key is a dotted path in the case file.
    Dimension dimension = Dimension::none;
    std::vector<Value> values = {};
};

struct SweepPoint {
    /// A point has one value for each variation.
    std::vector<Value> values;
    /// The rating is that of the given design, or else of the best or the nearest one found.
    std::optional<Rating> rating;
    /// The error says why there is no rating.
    std::string error;
};

struct Sweep {
    Case base;
    std::vector<Variation> variations;
    bool redesigns = false;
    std::vector<SweepPoint> points;  ///< The last variation changes fastest.
    Notices notices;
};

}  // namespace hxopt
