#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <vector>

#include "core/rating/score.hpp"

namespace hxopt {

struct Gene {
    enum class Kind {
        category,  ///< The gene is an index into unordered choices.
        step,      ///< The gene is an index into ordered values.
        real,      ///< The gene is a number from 0 to 1.
    };
    enum class Role {
        structure,  ///< The gene picks the construction.
        size,       ///< The gene scales the area.
        detail,     ///< The gene tunes a construction.
    };

    std::string name;
    Kind kind = Kind::real;
    Role role = Role::detail;
    int levels = 0;  ///< An index gene can take this many values. One level pins it.

    [[nodiscard]] bool is_free() const { return kind == Kind::real || levels > 1; }
    [[nodiscard]] double highest() const { return kind == Kind::real ? 1.0 : levels - 1.0; }
};

/// A genome holds one value for each gene, within the gene's bounds. Indices are whole numbers.
using Genome = std::vector<double>;

/// An identity holds three hashes of a genome's design, from the coarsest to the finest.
struct Identity {
    /// A family is a group of constructions that compete with one another.
    std::uint64_t family = 0;
    std::uint64_t niche = 0;  ///< A niche is one construction, whatever its details.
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

/// Maps random bits to a number in [0, 1).
constexpr double unit_share(std::uint64_t random_bits) {
    return static_cast<double>(random_bits >> 11U) * 0x1p-53;
}

/// A search space is all that an optimizer sees of a problem. Every function may be called from
/// several threads at once.
class SearchSpace {
public:
    virtual ~SearchSpace() = default;

    [[nodiscard]] virtual const std::vector<Gene>& genes() const = 0;

    /// Identifies the genome's design without rating it.
    [[nodiscard]] virtual Identity identify(const Genome& genome) const = 0;

    /// Scores the genome's design with exactly one rating.
    [[nodiscard]] virtual Score evaluate(const Genome& genome) const = 0;

    /// Moves the genome to the smallest size that has at least `factor` times its area, or else to
    /// the largest size. Returns false if the design is unchanged. It makes no rating.
    virtual bool scale_area(Genome& /*genome*/, double /*factor*/) const { return false; }

    /// Returns roughly ln(area / minimum sufficient area). The result is exactly 0 at that minimum.
    [[nodiscard]] virtual double log_oversize(const Score& /*score*/) const { return 0.0; }
};

}  // namespace hxopt
