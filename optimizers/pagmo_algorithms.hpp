#pragma once

#include <string_view>
#include <vector>

#include "optimizers/outside_optimizer.hpp"

namespace pagmo {
class algorithm;
}

namespace hxopt {

/// A Tuning has one value for each of an algorithm's knobs, in their order. The first value is the
/// population size.
using Tuning = std::vector<double>;

struct PagmoAlgorithm {
    struct Knob {
        std::string_view name;
        std::vector<double> choices;  ///< The first choice is the default.
    };
    struct SearchBudget;

    std::string_view name;
    bool for_fronts;
    std::vector<Knob> knobs;
    Tuning tuned;  ///< `scripts/bench quality tune` prints these values.
    pagmo::algorithm (*make)(const SearchBudget&, const Tuning&);

    [[nodiscard]] Tuning usual() const;
    [[nodiscard]] OutsideOptimizer with(Tuning tuning) const;
};

const std::vector<PagmoAlgorithm>& pagmo_algorithms();

}  // namespace hxopt
