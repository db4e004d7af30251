#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "optimizers/run.hpp"

namespace hxopt {

constexpr std::string_view exact_optimizer = "exact";

/// Returns the names of the optimizers that serve this many goals, with `ga` and `exact` first.
std::vector<std::string> optimizer_names(std::size_t goals);

/// Throws an InputError that names `field`, unless the optimizer serves this many goals.
void require_optimizer(const std::string& name, std::size_t goals, const std::string& field);

/// Runs any optimizer but `exact`.
RunOutcome run_optimizer(std::string_view name, const std::shared_ptr<const SearchSpace>& space,
                         const Goals& goals, const RunSettings& settings);

}  // namespace hxopt
