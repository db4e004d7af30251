#include "core/shell_and_tube/mechanical/tube_checks.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/real.hpp"

namespace hxopt::shell_and_tube {

using tube_counts::match_tolerance;

double longest_unsupported_span(double tube_od, const TubeMaterial& material) {
    struct Row {
        double tube_od;
        double steel;
        double soft;
    };
    static constexpr std::array<Row, 8> rows{{{0.0127, 1.118, 0.965},
                                              {0.01588, 1.321, 1.143},
                                              {0.01905, 1.524, 1.321},
                                              {0.02223, 1.753, 1.524},
                                              {0.0254, 1.880, 1.626},
                                              {0.03175, 2.235, 1.930},
                                              {0.0381, 2.540, 2.210},
                                              {0.0508, 3.175, 2.794}}};
    const double size = tube_od + match_tolerance;
    const Row* found = rows.data();
    for (const Row& row : rows)
        if (row.tube_od <= size) found = &row;
    const double span = material.is_soft ? found->soft : found->steel;
    return size < found->tube_od ? span * tube_od / found->tube_od : span;
}

double wall_for_pressure(double tube_od, TubeStrength strength, double inside_pressure,
                         double outside_pressure) {
    const double inward = std::max(0.0, outside_pressure - atmosphere);
    const double hoop = std::max(inward, inside_pressure - atmosphere);
    constexpr double poisson = 0.3;
    constexpr double safety = 3.0;
    return tube_od *
           std::max(hoop / (2 * strength.stress + 0.8 * hoop),
                    std::cbrt(safety * inward * (1 - poisson * poisson) / (2 * strength.modulus)));
}

double usual_steel_wall(double tube_od) {
    return wall_of_gauge(tube_od + match_tolerance < inch ? 16 : 14);
}

bool tubes_can_be_cleaned(const Bundle& bundle) {
    return bundle.type != BundleType::u_tube && bundle.tube.od + match_tolerance >= 0.75 * inch;
}

bool shell_can_be_cleaned(const Bundle& bundle) {
    constexpr double rounding = 1e-5;
    return bundle.type != BundleType::fixed_tubesheet && !is_triangular(bundle.layout) &&
           bundle.tube.fins == nullptr &&
           bundle.tube_pitch - bundle.tube.od + rounding >= 0.25 * inch;
}

TubeBeam tube_beam(const Bundle& bundle, const Flow& inside, const Flow& outside,
                   const ModelOptions& model, double modulus) {
    const bool triangular = is_triangular(bundle.layout);
    const double pitch_ratio = bundle.tube_pitch / bundle.tube.flow_diameter();
    const double confinement =
        square((triangular ? 0.96 + 0.5 * pitch_ratio : 1.07 + 0.56 * pitch_ratio) * pitch_ratio);
    const double outer = circle_area(bundle.tube.flow_diameter());
    const double inner = circle_area(bundle.tube.bore());
    const double mass = bundle.tube_material->metal.density * bundle.tube.metal_section() +
                        inside.fluid.density * inner +
                        outside.fluid.density * outer * (confinement + 1) / (confinement - 1);
    const double stiffness =
        modulus * (square(circle_area(bundle.tube.root_diameter())) - square(inner)) / (4 * pi);
    const double log_decrement = 2 * pi * (outside.phase == Phase::gas ? 0.005 : 0.015);
    const double strouhal = 1 / ((triangular ? 1.73 : 2.0) * pitch_ratio);
    // A vapour slows as it condenses, so it passes through every lower shedding frequency. What
    // counts is then whether the amplitude at resonance exceeds 2 % of the tube diameter. The
    // amplitude follows TEMA's formula, with a lift coefficient of 0.1.
    const double resonant_amplitude = 0.1 * outside.fluid.density *
                                      square(bundle.tube.flow_diameter() / strouhal) /
                                      (2 * pi * pi * log_decrement * mass);
    return {pi / 2 * std::sqrt(stiffness / mass),
            model.connors_constant * std::sqrt(log_decrement * mass / outside.fluid.density),
            strouhal,
            model.checks_u_bends && bundle.type == BundleType::u_tube ? bundle.centre_circle() / 2
                                                                      : 0.0,
            !outside.change || resonant_amplitude > 0.02};
}

TubeBeam tube_beam(const SolvedCase& solved, const Bundle& bundle) {
    const TubeMaterial& metal = *bundle.tube_material;
    return tube_beam(bundle, solved.flow(bundle.tube_side), solved.flow(bundle.shell_side()),
                     solved.spec().model,
                     solved.screens_service()
                         ? metal.strength_at(solved.flow(Side::hot).mean()).modulus
                         : metal.elastic_modulus);
}

}  // namespace hxopt::shell_and_tube
