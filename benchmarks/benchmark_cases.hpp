#pragma once

#include <filesystem>
#include <set>
#include <vector>

#include "io/input/case/case_reader.hpp"

namespace hxopt::benchmarks {

/// Returns the benchmark cases in the order of their file names. `folder` is the root of the
/// checkout.
inline std::vector<Case> benchmark_cases(const std::string& basis,
                                         const std::filesystem::path& folder = ".") {
    std::set<std::string> paths;
    for (const auto& entry : std::filesystem::directory_iterator{folder / "benchmarks" / "cases"})
        paths.insert(entry.path().string());
    std::vector<Case> cases;
    cases.reserve(paths.size());
    for (const std::string& path : paths)
        cases.push_back(io::read_case(io::load_input(path, io::read_from_disk, basis)));
    return cases;
}

}  // namespace hxopt::benchmarks
