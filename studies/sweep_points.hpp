#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/case/case.hpp"
#include "core/rating/rating.hpp"

namespace hxopt {

/// One --vary.
struct Variation {
    std::string key;  ///< dotted, in the case file
    Dimension dimension = Dimension::none;
    std::vector<Value> values = {};
};

struct SweepPoint {
    std::vector<Value> values;     ///< one for each variation
    std::optional<Rating> rating;  ///< of the given, the best or the nearest design
    std::string error;             ///< why there is none
};

struct Sweep {
    Case base;
    std::vector<Variation> variations;
    bool redesigns = false;
    std::vector<SweepPoint> points;  ///< the last variation runs fastest
    Notices notices;
};

}  // namespace hxopt
