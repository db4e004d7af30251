#pragma once

#include <cstddef>
#include <cstdint>
#include <random>

#include "problems/search_space.hpp"

namespace hxopt::genetic {

/// The C++ standard fixes an engine's sequence but not that of its distributions, so this class
/// defines its own. One seed then gives one answer with any standard library.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_engine(seed) {}

    /// Returns a number from 0 up to, but not including, 1.
    double uniform() { return unit_share(m_engine()); }
    bool chance(double probability) { return uniform() < probability; }
    std::size_t below(std::size_t count) {
        return static_cast<std::size_t>(uniform() * static_cast<double>(count));
    }

private:
    std::mt19937_64 m_engine;
};

}  // namespace hxopt::genetic
