#include "core/shell_and_tube/mechanical/thicknesses.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/real.hpp"

namespace hxopt::shell_and_tube {
namespace {

double gauge_pressure(const SolvedCase& solved, Side side) {
    return std::max(0.0, solved.stream(side).design_pressure - atmosphere);
}

double plate_stress(const SolvedCase& solved, Side side, const Material& metal) {
    return as_tube_material(metal).plate_stress_at(solved.design_temperature(side));
}

double gasket_diameter_of(const Bundle& bundle) {
    return bundle.shell_diameter + 0.03;
}

double whole_millimetres(double length) {
    return std::ceil(1e3 * length - 1e-9) / 1e3;
}

}  // namespace

double cylinder_thickness(double pressure, double bore, double stress, double allowance) {
    // The formula is for thin walls. The floor on its denominator keeps the wall finite, at a few
    // bores, beyond that range.
    return pressure * (bore + 2 * allowance) /
               std::max(2 * stress * 0.85 - 1.2 * pressure, 0.3 * pressure) +
           allowance;
}

double cover_thickness(double pressure, double gasket_diameter, double stress, double allowance) {
    return gasket_diameter * std::sqrt(0.3 * pressure / stress) + allowance;
}

double tubesheet_for_pressure(const Bundle& bundle, double pressure, double gasket_diameter,
                              double stress) {
    const double ratio = bundle.tube.od / bundle.tube_pitch;
    const double ligament = 1 - (is_triangular(bundle.layout) ? 0.907 : 0.785) * square(ratio);
    const double support = bundle.type == BundleType::u_tube ? 1.25 : 1.0;
    return std::max(support * gasket_diameter / 3 * std::sqrt(pressure / (ligament * stress)),
                    0.31 * bundle.outer_tube_limit() * pressure / (stress * (1 - ratio)));
}

double vacuum_thickness(double outside_diameter, double length, double modulus, double allowance) {
    const double load = 3 * atmosphere / modulus;
    return allowance +
           outside_diameter * std::min(power(load * length / (2.6 * outside_diameter), 0.4),
                                       std::cbrt(load / 2.2));
}

double wall_for_code(const SolvedCase& solved, Side side, const Material& metal, double bore) {
    const double allowance = corrosion_allowance(solved.stream(side), metal);
    const double for_pressure = cylinder_thickness(gauge_pressure(solved, side), bore,
                                                   plate_stress(solved, side, metal), allowance);
    if (!solved.holds_vacuum(side)) return whole_millimetres(for_pressure);
    // The margin on the bore stands for the wall and the allowance, which are not known yet.
    return whole_millimetres(
        std::max(for_pressure,
                 vacuum_thickness(
                     1.02 * bore + 2 * allowance, unstiffened_length,
                     as_tube_material(metal).strength_at(solved.design_temperature(side)).modulus,
                     allowance)));
}

double wall_thickness(const SolvedCase& solved, Side side, const Material& metal, double bore) {
    if (!solved.spec().model.estimates_mechanics)
        return std::max(0.0064 + 0.0032 * bore, (solved.stream(side).design_pressure - atmosphere) *
                                                        bore / (2 * vessel_stress) +
                                                    0.003);
    const std::size_t size = bore < 0.749 ? 0 : bore < 1.003 ? 1 : bore < 1.537 ? 2 : 3;
    const double least = (metal.is_ferritic() ? std::array{0.0095, 0.0111, 0.0127, 0.0127}
                                              : std::array{0.0048, 0.0064, 0.0079, 0.0095})[size];
    return std::max(least, wall_for_code(solved, side, metal, bore));
}

double channel_cover_thickness(const SolvedCase& solved, const Bundle& bundle) {
    const Side side = bundle.tube_side;
    if (!solved.spec().model.estimates_mechanics)
        return flat_cover_thickness(bundle.shell_diameter, gauge_pressure(solved, side));
    const Material& metal = *bundle.channel_material;
    return std::max(0.02, whole_millimetres(cover_thickness(
                              gauge_pressure(solved, side), gasket_diameter_of(bundle),
                              plate_stress(solved, side, metal),
                              corrosion_allowance(solved.stream(side), metal))));
}

// The split ring's 38 mm is from Bautista Ramos (2012), and fits the tube-count tables. Tubes that
// are laid out take a rule that grows with the shell instead (from memory and not checked).
double standard_bundle_clearance(const SolvedCase& solved, const Bundle& bundle) {
    if (bundle.type != BundleType::floating_head)
        return fixed_bundle_clearance(bundle.shell_diameter);
    // A pull-through head keeps its bolts inside the shell. Its clearance is a fit to Sinnott's
    // chart.
    if (bundle.rear_head == 'T') return 0.086 + 0.011 * bundle.shell_diameter;
    return solved.spec().model.lays_out_tubes
               ? std::max(0.035, 0.025 + 0.017 * bundle.shell_diameter)
               : 0.038;
}

void use_standard_clearances(const SolvedCase& solved, Bundle& bundle) {
    bundle.bundle_clearance = standard_bundle_clearance(solved, bundle);
    bundle.baffle_clearance = 0.0031 + 0.004 * bundle.shell_diameter;
    bundle.tubesheet_thickness = std::max(0.1 * bundle.shell_diameter, 0.025);
    if (!solved.spec().model.estimates_mechanics) return;
    const Material& metal = *bundle.tubesheet_material;
    const double stress =
        std::min(plate_stress(solved, Side::hot, metal), plate_stress(solved, Side::cold, metal));
    const double pressure = std::max(0.0, solved.design_pressure() - atmosphere);
    const double partition_groove = bundle.passes > 1 ? 0.005 : 0.0;
    bundle.tubesheet_thickness = whole_millimetres(
        std::max(tubesheet_for_pressure(bundle, pressure, gasket_diameter_of(bundle), stress),
                 bundle.tube.od) +
        corrosion_allowance(solved.stream(Side::hot), metal) +
        corrosion_allowance(solved.stream(Side::cold), metal) + partition_groove);
}

BaffleThicknesses baffle_thicknesses(const SolvedCase& solved, double shell_diameter) {
    if (!solved.spec().model.estimates_mechanics) {
        const double any = shell_diameter < 0.37   ? 0.0048
                           : shell_diameter < 0.72 ? 0.0064
                           : shell_diameter < 0.98 ? 0.0079
                           : shell_diameter < 1.53 ? 0.0095
                                                   : 0.0127;
        return {any, any, any, any, any};
    }
    if (shell_diameter < 0.381) return {0.0032, 0.0048, 0.0064, 0.0095, 0.0095};
    if (shell_diameter < 0.737) return {0.0048, 0.0064, 0.0095, 0.0095, 0.0127};
    if (shell_diameter < 0.991) return {0.0064, 0.0075, 0.0095, 0.0127, 0.0159};
    if (shell_diameter < 1.524) return {0.0064, 0.0095, 0.0127, 0.0159, 0.0159};
    return {0.0095, 0.0127, 0.0159, 0.0191, 0.0191};
}

}  // namespace hxopt::shell_and_tube
