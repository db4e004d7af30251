#pragma once

#include <string_view>
#include <vector>

#include "optimizers/outside_optimizer.hpp"

namespace pagmo {
class algorithm;
}

namespace hxopt {

/// One value for each of an algorithm's knobs, in their order. The first is the population.
using Tuning = std::vector<double>;

struct PagmoAlgorithm {
    struct Knob {
        std::string_view name;
        std::vector<double> choices;  ///< the default first
    };
    struct SearchBudget;

    std::string_view name;
    bool for_fronts;
    std::vector<Knob> knobs;
    Tuning tuned;  ///< as `scripts/bench quality tune` prints it
    pagmo::algorithm (*make)(const SearchBudget&, const Tuning&);

    [[nodiscard]] Tuning usual() const;
    [[nodiscard]] OutsideOptimizer with(Tuning tuning) const;
};

const std::vector<PagmoAlgorithm>& pagmo_algorithms();

}  // namespace hxopt
