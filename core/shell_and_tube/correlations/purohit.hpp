#pragma once

#include <algorithm>

#include "core/base/range.hpp"
#include "core/case/economics.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

constexpr Range purohit_shells{0.3047, 148 * inch};
constexpr double purohit_highest_pressure = 2000 * psi + atmosphere;

/// About where the price of a bundle peaks, before it falls towards 20 ft.
constexpr double dearest_tube_length = 17 * foot;

/// The law diverges at a shell of 7 in; it gives no price below this.
constexpr double smallest_priced_shell = 0.19;

/// Below its range the law makes a shell dearer as it shrinks. In its place, a shell may cost as
/// the smallest in the range does, times the ratio of diameters to this power: the area to about
/// 0.4, which is our estimate.
constexpr double small_shell_exponent = 0.8;

inline bool is_scaled_down(const Bundle& bundle, const PurohitFactors& factors) {
    constexpr double smallest_built = 0.15;
    return factors.scales_small_shells && bundle.shell_diameter >= smallest_built &&
           bundle.shell_diameter < purohit_shells.min;
}

/// Purohit's (1983) f.o.b. price of one shell, escalated by CEPCI, as printed by Bautista Ramos
/// (2012) with its misprints corrected. Check: AES, 25 in, 3/4 in tubes on 1 in square, 16 ft,
/// 4 passes, 300 psig, 1200 ft2 gives 60,582 USD at CEPCI 797.9.
class PurohitPrice {
public:
    PurohitPrice() = default;
    /// A shell that holds only `fill` of its tubes costs as much as a full one, less the missing
    /// tubes.
    PurohitPrice(const Bundle& bundle, const PerSide<double>& design_pressure,
                 const Economics& economics, double fill = 1.0);

    /// The printed surcharge on short tubes makes the price peak near 17 ft and fall until 20 ft.
    /// In its place, 0.6 (20 ft / length - 1) on the heated lengths makes it always rise.
    [[nodiscard]] double shell(double area, double tube_length) const {
        const double short_tubes =
            m_rises_with_length
                ? 0.6 * (20 * foot - tube_length) / (tube_length + m_heated_beyond_length)
                : std::max(0.0, 1.5 * (1 - tube_length / (20 * foot)) - m_short_tube_relief);
        const bool is_short = tube_length < 20 * foot - 1e-9;
        return m_per_area * area * (1 + m_corrections + (is_short ? short_tubes : 0.0));
    }

    /// Purohit adds 0.25 to 0.35 for any kettle. Here that is one of 1.5 to 1.7 ports, and it grows
    /// with the width, as do the surcharges for the shell's pressure and metal.
    [[nodiscard]] double kettle(double area, double diameter_ratio) const {
        return m_per_area * area * m_kettle_correction * (diameter_ratio - 1);
    }

    [[nodiscard]] double expansion_joint(double area) const {
        return m_per_area * area * m_joint_correction;
    }

private:
    double m_per_area = 0.0;
    double m_corrections = 0.0;
    double m_short_tube_relief = 0.0;
    double m_joint_correction = 0.0;
    double m_kettle_correction = 0.0;
    bool m_rises_with_length = false;
    double m_heated_beyond_length = 0.0;
};

}  // namespace hxopt::shell_and_tube
