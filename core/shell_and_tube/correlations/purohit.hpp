#pragma once

#include <algorithm>

#include "core/base/range.hpp"
#include "core/case/economics.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

/// Purohit's law holds for these shell diameters, and up to this absolute design pressure. Both
/// ranges are from memory and not checked.
constexpr Range purohit_shells{0.3047, 148 * inch};
constexpr double purohit_highest_pressure = 2000 * psi + atmosphere;

/// The price of a bundle peaks near this tube length, and then falls towards 20 ft.
constexpr double dearest_tube_length = 17 * foot;

/// The law diverges at a shell of 7 in, so it gives no price below this diameter, in m.
constexpr double smallest_priced_shell = 0.19;

/// The law makes a shell below its range more expensive as it shrinks. A case may instead price
/// such a shell as the smallest in the range, times the ratio of their diameters to this power. The
/// exponent is our estimate, and amounts to about 0.4 on the area.
constexpr double small_shell_exponent = 0.8;

inline bool is_scaled_down(const Bundle& bundle, const PurohitFactors& factors) {
    constexpr double smallest_built = 0.15;
    return factors.scales_small_shells && bundle.shell_diameter >= smallest_built &&
           bundle.shell_diameter < purohit_shells.min;
}

/// PurohitPrice gives Purohit's (1983) f.o.b. price of one shell, in USD escalated by CEPCI. The
/// law is as Bautista Ramos (2012) prints it, with the misprints corrected; the article was not
/// seen. It holds for shells of 12 to 148 in and up to 2000 psig. Arguments are SI, pressures are
/// absolute, and areas are outside areas.
/// Check: an AES of 25 in and 1200 ft2, with 16 ft tubes of 3/4 in on a 1 in square pitch, 4 passes
/// and 300 psig, costs 60,582 USD at CEPCI 797.9.
class PurohitPrice {
public:
    PurohitPrice() = default;
    /// A shell that holds only the fraction `fill` of its tubes costs as much as a full one, less
    /// the missing tubes.
    PurohitPrice(const Bundle& bundle, const PerSide<double>& design_pressure,
                 const Economics& economics, double fill = 1.0);

    /// Returns the price without a kettle or an expansion joint. The printed surcharge on short
    /// tubes makes the price peak near 17 ft and fall until 20 ft. A case may replace that
    /// surcharge by 0.6 (20 ft / length - 1) on the heated lengths, so that the price always rises
    /// with length.
    [[nodiscard]] double shell(double area, double tube_length) const {
        const double short_tubes =
            m_rises_with_length
                ? 0.6 * (20 * foot - tube_length) / (tube_length + m_heated_beyond_length)
                : std::max(0.0, 1.5 * (1 - tube_length / (20 * foot)) - m_short_tube_relief);
        const bool is_short = tube_length < 20 * foot - 1e-9;
        return m_per_area * area * (1 + m_corrections + (is_short ? short_tubes : 0.0));
    }

    /// Returns the surcharge for a kettle, given its diameter over that of its port. Purohit adds
    /// 0.25 to 0.35 for any kettle (from memory and not checked). Here those surcharges belong to
    /// ratios of 1.5 to 1.7. The surcharge grows with the ratio, as do those for the shell's
    /// pressure and metal.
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
