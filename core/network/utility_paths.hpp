#pragma once

#include <span>
#include <vector>

#include "core/network/flowsheet.hpp"

namespace hxopt::network {

/// A UtilityPath is a chain of exchangers from a cold stream's heater to a hot stream's cooler,
/// which meets no stream twice. Load can shift along it: more on the first, third, ... exchangers
/// and less on the others.
struct UtilityPath {
    std::size_t heated_stream = 0;
    std::size_t cooled_stream = 0;
    std::vector<std::size_t> exchangers;
};

struct UtilityPaths {
    std::vector<UtilityPath> paths;  ///< The shortest paths come first.
    bool complete = true;
};

/// The number of paths can grow exponentially with the network, so the list ends at this many.
constexpr std::size_t max_utility_paths = 5000;

UtilityPaths utility_paths(const Flowsheet& sheet, std::span<const double> temperatures);

}  // namespace hxopt::network
