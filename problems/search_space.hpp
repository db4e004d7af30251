#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <vector>

#include "core/rating/score.hpp"

namespace hxopt {

struct Gene {
    enum class Kind {
        category,  ///< an index whose neighbours mean nothing
        step,      ///< an index into ordered values
        real,      ///< from 0 to 1
    };
    enum class Role {
        structure,  ///< picks the construction
        size,       ///< scales the area
        detail,     ///< tunes a construction
    };

    std::string name;
    Kind kind = Kind::real;
    Role role = Role::detail;
    int levels = 0;  ///< of an index; 1 pins it

    [[nodiscard]] bool is_free() const { return kind == Kind::real || levels > 1; }
    [[nodiscard]] double highest() const { return kind == Kind::real ? 1.0 : levels - 1.0; }
};

/// One value for each gene, within its bounds; indices are whole.
using Genome = std::vector<double>;

/// Hashes of what a genome decodes to, each finer than the one before.
struct Identity {
    std::uint64_t family = 0;  ///< constructions that compete with one another
    std::uint64_t niche = 0;   ///< one construction, whatever its details
    std::uint64_t design = 0;
};

template <class... Numbers>
std::uint64_t hash_of(std::uint64_t seed, Numbers... numbers) {
    const auto mix = [&seed](double number) {
        seed = (seed ^ std::bit_cast<std::uint64_t>(number)) * 0x9E3779B97F4A7C15U + 1;
        seed ^= seed >> 32U;
    };
    (mix(static_cast<double>(numbers)), ...);
    return seed;
}

/// From 0 up to, not including, 1.
constexpr double unit_share(std::uint64_t random_bits) {
    return static_cast<double>(random_bits >> 11U) * 0x1p-53;
}

/// What an optimizer sees of a problem. Every function may be called from several threads.
class SearchSpace {
public:
    virtual ~SearchSpace() = default;

    [[nodiscard]] virtual const std::vector<Gene>& genes() const = 0;

    /// Makes no rating.
    [[nodiscard]] virtual Identity identify(const Genome& genome) const = 0;

    /// Makes exactly one rating.
    [[nodiscard]] virtual Score evaluate(const Genome& genome) const = 0;

    /// Moves to the smallest size that has at least `factor` times the area, or else the largest.
    /// False if the design stays as it was. Makes no rating.
    virtual bool scale_area(Genome& /*genome*/, double /*factor*/) const { return false; }

    /// About the logarithm of the area over the least that would do; exactly 0 at that area.
    [[nodiscard]] virtual double log_oversize(const Score& /*score*/) const { return 0.0; }
};

}  // namespace hxopt
