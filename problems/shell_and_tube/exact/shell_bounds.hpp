#pragma once

#include <array>
#include <optional>

#include "problems/shell_and_tube/exact/bafflings.hpp"
#include "problems/shell_and_tube/exact/wall_bounds.hpp"

namespace hxopt::shell_and_tube {

/// The ideal bank's film coefficient and pressure drop rise with Re: at the tables' pitch ratios
/// their exponents stay above 0.3. This factor covers the exceptions, which are steps down of under
/// 0.9 % between the ranges of the curve fit.
constexpr double fit_steps = 1.01;

/// Returns an upper bound on Jl. Jl falls as the leakage area and the baffle rim's share of it
/// rise, so each is taken at its minimum.
double max_leakage_correction(const ShellSideBank& bank, const BaffleWindow& window,
                              double widest_spacing, double min_tube_share = 1.0);

/// Returns an upper bound on Js.
double max_end_spacing_correction(double min_end_ratio);

/// This class holds bounds on the shell side of one tube bank. They hold for every baffling in the
/// catalogue, before the wall-viscosity correction. The allowed spacings are divided into cells,
/// and each cell is bounded on its own.
class ShellBounds {
public:
    struct Cell {
        Range spacing;
        PerZone<double> max_film;
    };

    /// The bounds hold for as few as `min_tube_share` of the bundle's tubes.
    ShellBounds(const CaseConstants& constants, const Choices& choices, const Bundle& bundle,
                const ShellSideBank& bank, Range spacing, double min_tube_share = 1.0);

    /// Returns an upper bound on the product of the five J factors.
    [[nodiscard]] double max_correction() const { return m_max_correction; }

    /// Returns the widest spacing at whose highest film coefficients `may_do` holds, or nothing if
    /// there is none.
    template <class MayDo>
    [[nodiscard]] std::optional<double> widest_spacing_where(const MayDo& may_do) const {
        for (std::size_t i = m_cells.size(); i-- > 0;)
            if (may_do(m_cells[i].max_film)) return m_cells[i].spacing.max;
        return std::nullopt;
    }

    /// Returns an upper bound on each zone's film coefficient, over all spacings.
    [[nodiscard]] PerZone<double> max_film() const;

private:
    std::array<Cell, 6> m_cells;
    double m_max_correction = 0.0;
};

/// Returns a lower bound on each zone's shell-side film coefficient, before the wall-viscosity
/// correction. It holds at any spacing in the range, and for any baffling in the catalogue.
PerZone<double> min_shell_films(const CaseConstants& constants, const Choices& choices,
                                const Bundle& bundle, const ShellSideBank& bank, Range spacing);

}  // namespace hxopt::shell_and_tube
