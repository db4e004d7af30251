#pragma once

#include <algorithm>
#include <cmath>

#include "tube_count_tables/tube_layout.hpp"

namespace hxopt::tube_counts {

/// Gives the tube positions in one stack of level rows. A pass pattern cuts the stack into bands,
/// which are the groups of rows between level pass lanes.
class Lattice {
public:
    Lattice(const LayoutSpec& spec, PassPattern of)
        : pattern(of),
          is_mirrored(spec.has_bends && of == PassPattern::ribbon),
          bands(of == PassPattern::ribbon ? spec.passes
                                          : spec.passes / 2 + (of == PassPattern::mixed ? 1 : 0)),
          m_radius((spec.outer_tube_limit - spec.tube_od) / 2),
          m_is_staggered(spec.angle != 90),
          m_across(spec.pitch * (spec.angle == 45   ? std::sqrt(2.0)
                                 : spec.angle == 60 ? std::sqrt(3.0)
                                                    : 1.0)),
          m_along(m_is_staggered ? std::sqrt(spec.pitch * spec.pitch - m_across * m_across / 4)
                                 : spec.pitch) {
        // The minimum radius of a U-bend is 1.5 tube diameters.
        const double lane =
            std::max(spec.tube_od + partition_lane(spec.shell_diameter), spec.pitch);
        const double bend = std::max(3 * spec.tube_od, spec.pitch);
        level_gap = is_mirrored ? bend : lane;
        upright_gap = spec.has_bends ? bend : lane;
        const auto reach = [&](double room) {
            return std::min(m_radius, (spec.shell_diameter - spec.tube_od) / 2 - room);
        };
        const double both = std::max(spec.top_clearance, spec.bottom_clearance);
        m_top = reach(is_mirrored ? both : spec.top_clearance);
        m_bottom = -reach(is_mirrored ? both : spec.bottom_clearance);
    }

    [[nodiscard]] int max_rows() const {
        const int fitting =
            static_cast<int>(std::floor((m_top - m_bottom - lanes_height()) / m_along + 1e-9)) + 1;
        return is_mirrored ? fitting / 2 * 2 : fitting;
    }

    /// Returns the height of a row above the axis. The stack is centred in the available height.
    [[nodiscard]] double height_of(int row, int band, int rows) const {
        return (m_top + m_bottom - (rows - 1) * m_along - lanes_height()) / 2 + row * m_along +
               band * (level_gap - m_along);
    }

    [[nodiscard]] bool is_halved(int band) const {
        return pattern == PassPattern::quadrant ||
               (pattern == PassPattern::mixed && band > 0 && band + 1 < bands);
    }

    /// Returns the distance from the axis to a row's first tube on the right. `phase` chooses
    /// between the band's two possible offsets, which are half a pitch apart.
    [[nodiscard]] double first_place(int row, int band, int phase) const {
        const bool is_shifted = m_is_staggered ? (row + phase) % 2 != 0 : phase != 0;
        return (is_halved(band) ? upright_gap / 2 : 0.0) + (is_shifted ? m_across / 2 : 0.0);
    }

    [[nodiscard]] double half_chord(double height) const {
        return std::sqrt(std::max(0.0, m_radius * m_radius - height * height));
    }

    /// Returns the number of positions in a row from the axis to the right.
    [[nodiscard]] int places_in(double half_chord, double first) const {
        return half_chord + 1e-12 < first
                   ? 0
                   : static_cast<int>((half_chord + 1e-12 - first) / m_across) + 1;
    }

    /// Returns the tubes that a row gives to one pass: the whole row, or one half of it if the band
    /// is halved.
    [[nodiscard]] int tubes_in(double half_chord, int row, int band, int phase) const {
        const double first = first_place(row, band, phase);
        const int right = places_in(half_chord, first);
        return is_halved(band) ? right : 2 * right - (first == 0.0 ? 1 : 0);
    }

    [[nodiscard]] double across() const { return m_across; }

    PassPattern pattern;
    /// A mirrored lattice has two passes of U-tubes, which bend across the level lane.
    bool is_mirrored;
    int bands;
    /// Each gap is the distance between the tube centres on either side of a lane.
    double level_gap = 0.0;
    double upright_gap = 0.0;

private:
    [[nodiscard]] double lanes_height() const { return (bands - 1) * (level_gap - m_along); }

    double m_radius;  ///< The outermost tube centres lie within this radius.
    bool m_is_staggered;
    double m_across;
    double m_along;
    double m_top = 0.0;
    double m_bottom = 0.0;
};

}  // namespace hxopt::tube_counts
