#include "core/shell_and_tube/methods/bell_delaware_method.hpp"

#include <cmath>

#include "core/shell_and_tube/stages/rating_stages.hpp"

namespace hxopt::shell_and_tube {

double BellDelaware::length_scale(const Bundle& bundle) const {
    return bundle.tube.flow_diameter();
}

double BellDelaware::crossflow_width(const Bundle& bundle) const {
    return open_width(bundle, bundle.tube_pitch *
                                  tube_counts::pitch_across_flow(static_cast<int>(bundle.layout)));
}

void BellDelaware::rate(BaffledShellSide& side) const {
    side.rate_by(*this);
}

Notices BellDelaware::notices(const BaffledShellSide& side) const {
    const Bundle& bundle = side.in_service.bundle;
    Notices out;
    if (const auto reynolds = Range{bell_delaware::valid_reynolds.min,
                                    max_shell_reynolds(side.in_service.constants.solved, side.bank)}
                                  .end_outside(side.reynolds_range()))
        out.add("shell_reynolds_range", "design.baffles", "Shell-side Re of ", *reynolds,
                " is outside the range of the ideal-bank fit, 1 to 100,000.");
    if (!bell_delaware::valid_cuts.contains(side.window.cut))
        out.add("baffle_cut_range", "design.baffle_cut", "A baffle cut of ", 100 * side.window.cut,
                " % is outside the range of Bell-Delaware, 15 to 45 %.");
    // The margin lets the usual finned tube pass: 19.05 mm on 25.4 has a ratio of 1.516.
    if (const double ratio = bundle.tube_pitch / bundle.tube.flow_diameter();
        !Range{1.245, 1.52}.contains(ratio))
        out.add("pitch_ratio_range", "design.tube_pitch", "A pitch ratio of ", ratio,
                " is outside the range of the ideal-bank fit, 1.25 to 1.5.");
    if (leak_ratio(side.bank, side.window, side.spacing) > bell_delaware::max_leak_ratio)
        out.add("leakage_range", "design.baffles",
                "The leak area exceeds 80 % of the crossflow area, outside the range of the "
                "leakage correction.");
    if (!bell_delaware::matched_window.contains(side.window.velocity / side.velocity()))
        out.add(
            "window_mismatch", "design.baffle_cut",
            "The window and crossflow velocities differ more than threefold: the baffle cut does "
            "not suit the spacing, and Bell-Delaware does not model the dead zones that follow.");
    return out;
}

// Each figure of a duty with several zones is a mean weighted by area. A condensing stream reports
// the figures of its whole flow as vapour.
std::vector<Section> BellDelaware::details(const RatingStages& stages) const {
    using enum Dimension;
    const auto& side = std::get<BaffledShellSide>(stages.shell_side);
    const ZoneCrossflows<double> flows{*this, side.bank, side.spacing.central};
    const BaffleCompartments<double> compartments{side.bank, side.spacing, flows};
    const CorrectedFlow<double> flow{side.bank, side.window, side.spacing, flows, compartments};
    const BundleBypass& bypass = side.bypass;
    const bool condenses = side.in_service.constants.solved.flow(side.bank.side).change.has_value();
    const auto mean = [&](const auto& value_in) {
        double sum = 0.0;
        double area_sum = 0.0;
        for (std::size_t zone = condenses ? BundleCondensation::as_vapour : 0; zone < flows.size();
             ++zone) {
            const auto [area_weight, viscosity_factor] = stages.shell_weights_in(zone);
            sum += area_weight * value_in(flow.zones[zone], compartments.zones[zone],
                                          side.in_service.shell_loss_multiplier *
                                              flow.zones[zone].rb(bypass) * viscosity_factor);
            area_sum += area_weight;
        }
        return sum / area_sum;
    };
    return {{"bell_delaware",
             condenses ? "Bell-Delaware, for the whole flow as vapour" : "Bell-Delaware",
             {{"jc", "Jc, baffle cut", side.window.jc},
              {"jl", "Jl, leakage", flow.jl},
              {"jb", "Jb, bypass",
               mean([&](const auto& in, const auto&, double) { return in.jb(bypass); })},
              {"js", "Js, end spacings",
               mean([](const auto&, const auto& spaced, double) { return spaced.js; })},
              {"jr", "Jr, laminar gradient",
               mean([](const auto& in, const auto&, double) { return in.jr; })},
              {"rl", "Rl, leakage", flow.rl},
              {"rb", "Rb, bypass",
               mean([&](const auto& in, const auto&, double) { return in.rb(bypass); })},
              {"crossflow_area", "Crossflow area", compartments.area, area},
              {"crossflow_pressure_drop", "Drop in crossflow",
               mean([](const auto& in, const auto&, double friction) {
                   return friction * in.crossflow_loss;
               }),
               pressure_difference},
              {"window_pressure_drop", "Drop in windows",
               side.in_service.shell_loss_multiplier *
                   mean([](const auto& in, const auto&, double) { return in.window_loss; }),
               pressure_difference},
              {"end_pressure_drop", "Drop in end zones",
               mean([](const auto& in, const auto&, double friction) {
                   return friction * in.end_zone_loss;
               }),
               pressure_difference}}}};
}

}  // namespace hxopt::shell_and_tube
