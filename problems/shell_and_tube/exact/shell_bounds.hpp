#pragma once

#include <array>
#include <optional>

#include "problems/shell_and_tube/exact/bafflings.hpp"
#include "problems/shell_and_tube/exact/wall_bounds.hpp"

namespace hxopt::shell_and_tube {

/// Bounds on the shell side of one bank that hold for every baffling in the catalogue, before the
/// wall-viscosity correction. The allowed spacings are cut into cells, each bounded on its own.
class ShellBounds {
public:
    struct Cell {
        Range spacing;
        PerZone<double> max_film;
    };

    ShellBounds(const CaseConstants& constants, const Choices& choices, const Bundle& bundle,
                const ShellSideBank& bank, Range spacing);

    /// Of the product of the five J factors.
    [[nodiscard]] double max_correction() const { return m_max_correction; }

    /// The widest spacing at which the film's resistance may be this low; empty if there is none.
    [[nodiscard]] std::optional<double> widest_spacing_for(const WallBounds& wall,
                                                           double resistance) const;

    /// In each zone, at any spacing.
    [[nodiscard]] PerZone<double> max_film() const;

private:
    std::array<Cell, 6> m_cells;
    double m_max_correction = 0.0;
};

/// In each zone, at any spacing and with any baffling in the catalogue, before the wall-viscosity
/// correction.
PerZone<double> min_shell_films(const CaseConstants& constants, const Choices& choices,
                                const Bundle& bundle, const ShellSideBank& bank, Range spacing);

}  // namespace hxopt::shell_and_tube
