#include "core/shell_and_tube/correlations/purohit.hpp"

#include <cmath>

#include "core/base/real.hpp"
#include "core/shell_and_tube/geometry/tema_type.hpp"

namespace hxopt::shell_and_tube {
namespace {

double rear_head_factor(BundleType type, const PurohitFactors& factors) {
    if (type == BundleType::fixed_tubesheet) return factors.fixed_tubesheet;
    return type == BundleType::u_tube ? factors.u_tube : factors.floating_head;
}

/// Returns how far a design pressure lies above the law's baseline of 150 psig, as a multiple of
/// the baseline.
double over_baseline(double pressure) {
    return std::max(0.0, (pressure - atmosphere) / (150 * psi) - 1);
}

/// Returns the tube's metal section over that at 14 BWG. This ratio stands in for Purohit's chart
/// of the gauge factor, and was not checked against it.
double gauge_factor(const Bundle& bundle) {
    const double baseline = std::min(wall_of_gauge(14), bundle.tube.od / 2);
    return bundle.tube.wall * (bundle.tube.od - bundle.tube.wall) /
           (baseline * (bundle.tube.od - baseline));
}

}  // namespace

// The constants are for inches and square feet.
PurohitPrice::PurohitPrice(const Bundle& bundle, const PerSide<double>& design_pressure,
                           const Economics& economics, double fill) {
    const PurohitFactors& factors = economics.purohit;
    const double shell = bundle.shell_diameter / inch;
    const double above_12 = shell - 12;
    const double pitch_factor = 0.75 * square(bundle.tube_pitch) / (bundle.tube.od * inch) *
                                (is_triangular(bundle.layout) ? 0.85 : 1.0);
    m_per_area = 6.6 / (1 - std::exp((7 - shell) / 27)) * pitch_factor * factors.front_head *
                 rear_head_factor(bundle.type, factors) / square(foot) * economics.cepci /
                 factors.base_cepci * heads_price_factor(bundle);

    // The law's area is that of plain tubes.
    m_per_area *= bundle.tube.od / bundle.tube.area_diameter();
    if (bundle.shell_diameter < smallest_priced_shell) m_per_area = unlimited;
    const double passes = bundle.passes > 2 ? factors.per_extra_pass * (bundle.passes - 1) : 0.0;
    const double shell_pressure =
        over_baseline(design_pressure[bundle.shell_side()]) * (0.07 + 0.0016 * above_12);
    const double shell_metal = 0.10 * (bundle.shell_material->price_factor - 1);
    m_kettle_correction = factors.kettle + shell_pressure + shell_metal;
    const double pressures =
        shell_pressure + over_baseline(design_pressure[bundle.tube_side]) *
                             (factors.tube_pressure + factors.tube_pressure_per_inch * above_12);
    const double tube_share = (0.129 + 0.0016 * above_12) / pitch_factor;
    const double tube_metal =
        economics.material_factor.value_or(bundle.tube_material->price_factor);
    const double materials = tube_share * (tube_metal - 1) + shell_metal +
                             0.06 * (bundle.channel_material->price_factor - 1) +
                             0.04 * (bundle.tubesheet_material->price_factor - 1);
    const double fins = bundle.tube.fins != nullptr ? factors.low_fins : 0.0;
    m_corrections = passes + pressures + materials + tube_share * (gauge_factor(bundle) - 1) +
                    tube_share * fins + bundle.shell_type->price_correction(factors);
    if (fill < 1.0) {
        m_per_area /= fill;
        m_corrections -= (1 - fill) * tube_share * (tube_metal + gauge_factor(bundle) - 1 + fins);
    }
    m_short_tube_relief = 0.002083 * above_12;
    m_rises_with_length = factors.rises_with_length;
    m_heated_beyond_length = bundle.heated_length(0.0);
    m_joint_correction =
        std::max(0.0, polynomial<3>({0.467, -0.006655, factors.expansion_joint_curvature}, shell));
}

}  // namespace hxopt::shell_and_tube
