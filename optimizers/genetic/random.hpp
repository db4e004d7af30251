#pragma once

#include <cstddef>
#include <cstdint>
#include <random>

#include "problems/search_space.hpp"

namespace hxopt::genetic {

/// The standard fixes the engine's sequence but not its distributions', so these are spelled out:
/// one seed then gives one answer with any standard library.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_engine(seed) {}

    /// From 0 up to, not including, 1.
    double uniform() { return unit_share(m_engine()); }
    bool chance(double probability) { return uniform() < probability; }
    std::size_t below(std::size_t count) {
        return static_cast<std::size_t>(uniform() * static_cast<double>(count));
    }

private:
    std::mt19937_64 m_engine;
};

}  // namespace hxopt::genetic
