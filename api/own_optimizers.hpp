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

/// Optimizers holds a user's own optimizers for `compare`, by name. Each is a function of the
/// problem, a seed and the number of ratings left.
using Optimizers =
    std::map<std::string, std::function<void(const pagmo::problem&, unsigned, std::size_t)>>;

/// Runs a command as `run` does, with the user's own optimizers available.
Result run_with(const std::string& command, const Request& request, const Optimizers& optimizers);

/// Evaluates the problem that a user's optimizer was given. Returns an empty vector once the budget
/// of ratings is spent.
std::vector<double> fitness_within_budget(const pagmo::problem& problem,
                                          const std::vector<double>& x);

}  // namespace hxopt::api
