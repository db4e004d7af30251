#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "hxopt/commands.hpp"

namespace pagmo {
class problem;
}

namespace hxopt::api {

/// A user's optimizer, by its name, for `compare`: a function of the problem, a seed and the
/// ratings left.
using Optimizers =
    std::map<std::string, std::function<void(const pagmo::problem&, unsigned, std::size_t)>>;

/// As `run`.
Result run_with(const std::string& command, const Request& request, const Optimizers& optimizers);

/// Of the problem that such an optimizer is given. Empty once its budget is spent.
std::vector<double> fitness_within_budget(const pagmo::problem& problem,
                                          const std::vector<double>& x);

}  // namespace hxopt::api
