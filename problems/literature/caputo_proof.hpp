#pragma once

#include "problems/literature/caputo.hpp"

namespace hxopt::caputo {

/// The optimum lies between `lower_bound` and `cost`, which is the cost of the design `sizes`.
struct Proof {
    Sizes sizes{};
    double cost = unlimited;
    double lower_bound = 0.0;
};

/// Runs interval branch and bound until the lower bound is within a millionth of the best cost.
Proof prove_optimum(const Problem& problem);

}  // namespace hxopt::caputo
