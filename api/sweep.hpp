#pragma once

#include <string>
#include <vector>

#include "io/input/case/input_file.hpp"
#include "optimizers/search.hpp"
#include "studies/sweep_points.hpp"

namespace hxopt::api {

constexpr std::size_t max_sweep_points = 10'000;

/// Rates the case's design at each point or, if it has none, finds a design at each. Each of
/// `specs` is KEY=FROM:TO:COUNT or KEY=A,B,C. Throws InputError for a bad one, or if no point can
/// be computed.
Sweep run_sweep(const io::InputFile& file, const std::vector<std::string>& specs,
                const SearchOptions& options, const io::FileAccess& open);

}  // namespace hxopt::api
